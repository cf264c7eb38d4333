package roguedetective.evidence.claim;

/** What the victim died of. */
public enum Means {
    BLOW,
    SHOT,
    POISON,
    /** The one that cannot be left to work by itself. */
    BLADE
}
