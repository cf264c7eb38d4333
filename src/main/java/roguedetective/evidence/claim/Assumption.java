package roguedetective.evidence.claim;

import java.util.List;
import roguedetective.grid.Lists;

/** Something that the constable takes for granted. A theory holds each kind once at most. */
public enum Assumption {
    /** The sign of life was the victim's, who died later. If not, the killer staged it after the death. */
    ALIVE,
    /** The deed was done by hand, at the death. If not, the poison or the trap was laid beforehand, on that spot. */
    PRESENT,
    /** The victim was the one meant. If not, it was the one whose place the victim took. */
    MEANT,
    /** The victim died where the body lay. If not, the killer moved it. */
    UNMOVED,
    /** The killer was in the room. If not, it was done from another place, up to a quarter-hour before the death. */
    INSIDE,
    /** The victim was dead before being found. If not, the deed was done afterwards. */
    LIFELESS,
    /** The wound killed. If not, the victim was dead of something else, and whoever made it is innocent of that. */
    WOUND,
    /** The one whose place the victim took was the one meant. If not, it was the victim. */
    ESCAPED,
    /** A figure was the person whose clothes it wore. */
    FIGURE,
    /** The clock that a witness went by was right. */
    CLOCK,
    /** What was heard from someone's house was that person. */
    VOICE,
    /** Two who answer for each other were where they say. */
    PAIR,
    /** Someone who was cut off from the village had no way to it. */
    ROAD;

    /** Whether all that it does is put someone somewhere, so that an innocent can make it false as well as a killer. */
    public boolean isAlibi() {
        return compareTo(FIGURE) >= 0;
    }

    /** Those that hold beyond doubt: what the constable has not thought to number is as it looks. */
    public static List<Assumption> grantedBy(List<Assumption> theory) {
        return Lists.where(
                List.of(PRESENT, MEANT, UNMOVED, INSIDE, LIFELESS, WOUND),
                each -> !theory.contains(each) && !(each == MEANT && theory.contains(ESCAPED)));
    }
}
