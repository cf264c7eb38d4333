package roguedetective.play;

import org.jspecify.annotations.Nullable;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Something that takes many steps, which a {@link Journey} carries out. */
public sealed interface Errand {
    /** Walks to a place. */
    record Go(PlaceId place) implements Errand {}

    /** Walks to a cell, on either level, and perhaps does something there. */
    record Reach(Point point, @Nullable Action then) implements Errand {
        public Reach(Point point) {
            this(point, null);
        }
    }

    /** Finds a person, and then does this. */
    record Call(PersonId who, Action action) implements Errand {}

    /** Keeps a person in sight for an hour. */
    record Follow(PersonId who) implements Errand {}

    /** Walks to a place and searches all of it. */
    record Comb(PlaceId place) implements Errand {}

    /** Goes down the nearest stairs, follows the tunnel, and searches it. */
    record CombTunnel() implements Errand {}

    /** Walks to the body and examines it. */
    record ViewBody() implements Errand {}

    /** Goes for the nearest foe in sight, or for a killer on the run, until it is over. */
    record Fight() implements Errand {}

    /** Does this where the detective stands. */
    record Do(Action action) implements Errand {}
}
