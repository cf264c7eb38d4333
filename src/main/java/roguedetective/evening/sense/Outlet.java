package roguedetective.evening.sense;

/** How a claim is to be had. */
public enum Outlet {
    /** The constable has it already, and it is in the casebook from the start. */
    GIVEN,
    /** In a first talk. */
    STATEMENT,
    /** By asking about something that it names. */
    ASKED,
    /** From someone who thinks again once an assumption has fallen. */
    AFTERTHOUGHT,
    BODY,
    /** By searching the place that it names. */
    SEARCH,
    /** Among the papers at the victim's house. */
    PAPERS,
    /** By looking at a particular thing. */
    LOOK
}
