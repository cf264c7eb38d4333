package roguedetective.evidence.claim;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;

/** A time as a witness knows it. */
public sealed interface Moment {
    default Optional<Span> span() {
        return Optional.empty();
    }

    /** The event that it goes by, if it goes by one. */
    default List<Thing> things() {
        return List.of();
    }

    /** At this quarter-hour. */
    record At(int quarter) implements Moment {
        @Override
        public Optional<Span> span() {
            return Optional.of(Span.at(quarter));
        }
    }

    /** Just as something else happened, which another entry may put a time to. */
    record As(Thing event) implements Moment {
        @Override
        public List<Thing> things() {
            return List.of(event);
        }
    }

    /** This morning, when the evening is all over. */
    record Morning() implements Moment {}
}
