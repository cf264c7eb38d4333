package roguedetective.evidence.claim;

/** Something that the constable takes for granted. A theory holds each kind once at most. */
public enum Assumption {
    /** The sign of life was the victim's, who died later. If not, the killer staged it after the death. */
    ALIVE,
    /** The killer was there at the death. If not, the poison or the trap was laid beforehand, on that spot. */
    PRESENT,
    /** The victim was the one meant. If not, it was the one whose place the victim took. */
    MEANT,
    /** The victim died where the body lay. If not, the killer moved it. */
    UNMOVED,
    /** A figure was the person whose clothes it wore. */
    FIGURE,
    /** The clock that a witness went by was right. */
    CLOCK
}
