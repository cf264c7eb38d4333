package roguedetective.evidence;

/** The question that a fact speaks to. It is all that play and the screens know of a fact's kind. */
public enum Matter {
    /** Where the speaker says that they were. */
    ACCOUNT,
    /** What the speaker says that they were hiding. */
    SECRET,
    /** That something the speaker said was false. */
    RETRACTION,
    /** Someone seen, and known by their face. */
    MEETING,
    /** Anything else that was seen or heard. */
    OBSERVATION,
    DISCOVERY,
    TIME_OF_DEATH,
    CAUSE_OF_DEATH,
    /** Something found that points elsewhere. */
    TRAIL,
    /** Something left where its owner had been. */
    BELONGING,
    /** What a thing shows to an expert or under a lens. */
    CLOSE_LOOK,
    /** Anything else that was found. */
    FIND,
    /** Who could get at a thing, or is marked by it. It is told only to someone who asks about that thing. */
    ACCESS,
    GRUDGE,
    TIE;

    /** Whether it is what a witness saw or heard, and not their word about themselves. */
    public boolean isObserved() {
        return this == MEETING || this == OBSERVATION;
    }

    /** Whether it bears on a person apart from where they were. */
    public boolean isBackground() {
        return this == GRUDGE || this == TIE;
    }
}
