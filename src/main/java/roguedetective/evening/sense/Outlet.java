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
    LOOK,
    /** By finding a thing on the map, and looking at it. */
    SIGHT,
    /** The same, once an assumption has fallen and it is known what to look for. */
    SECOND_LOOK,
    /** By standing where a witness stood. */
    STAND,
    /** By standing where the victim was, once an assumption has fallen. */
    SIGHTING_ALONG,
    /** By pacing a route. */
    PACE,
    /** From the killer's going after a witness, which no proof may count on. */
    ATTACK;

    /** Whether it waits for an assumption to fall. */
    public boolean isLate() {
        return this == AFTERTHOUGHT || this == SECOND_LOOK || this == SIGHTING_ALONG;
    }

    /** Whether no question and no search will bring it out, but only looking, standing or following on the map. */
    public boolean isOnTheMap() {
        return compareTo(SIGHT) >= 0 && this != ATTACK;
    }
}
