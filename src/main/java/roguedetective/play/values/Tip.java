package roguedetective.play.values;

import roguedetective.evidence.Thing;
import roguedetective.village.PlaceId;

/** Something that the detective has been told to go and see, and where. */
public record Tip(Kind kind, Thing thing, PlaceId place) {
    /** What there is to do there. */
    public enum Kind {
        LOOK,
        FOLLOW,
        STAND
    }
}
