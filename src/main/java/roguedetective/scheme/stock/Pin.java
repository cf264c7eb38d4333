package roguedetective.scheme.stock;

/** How the killer is to be told from the rest. */
public enum Pin {
    /** The killer owns to a part of the murder, and each innocent is ruled out by whatever serves. */
    OWNED,
    /** It is an innocent who owns to having been there, and the killer owns to something else. */
    DECOY,
    /** The few who were where the killer was can be named, which rules out all the others. */
    COUNT,
    /** Only a few could get at something that the killer used. */
    ACCESS,
    /** The killer speaks of something that nobody else could know. */
    SLIP,
    /** Whatever the evening happens to offer. */
    ANY
}
