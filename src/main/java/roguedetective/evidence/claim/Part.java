package roguedetective.evidence.claim;

/** Something that one person did or was, when the question is who. */
public enum Part {
    /** Did the fatal thing. */
    DEED,
    /** Died at the scene. */
    DYING,
    /** Gave the sign of life. */
    SIGN,
    /** Was taken for one of the suspects. */
    FIGURE,
    /** Was meant to die. */
    TARGET,
    /** Moved the body, if it was moved. */
    CARRIER,
    /** Rigged the poison or the trap, if there was one. */
    LAYER,
    /** Was heard at someone's house, and taken for them. */
    VOICE,
    /** Used the weapon. */
    BLOW,
    /** Was alive to take the wound. */
    STRUCK
}
