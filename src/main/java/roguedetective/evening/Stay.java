package roguedetective.evening;

import roguedetective.evidence.Span;
import roguedetective.village.PlaceId;

/** Someone's time at one place. */
public record Stay(PlaceId place, Span span, Manner manner) {
    /** How openly they were there. */
    public enum Manner {
        OPEN,
        /** Anyone there could see them, but they will not own to it until they must. */
        SECRET,
        /** Nobody knew them there, and they will never own to it. */
        UNSEEN
    }

    public boolean isVisible() {
        return manner != Manner.UNSEEN;
    }
}
