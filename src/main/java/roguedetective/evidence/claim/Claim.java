package roguedetective.evidence.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What an entry says, apart from who says it. All are true but a {@link Whereabouts.Story}. */
public sealed interface Claim permits Whereabouts, Timing, Traces, Ways, Upset, Tidings, Fieldnotes {
    /** The form of its note, which names its wordings. */
    default String key() {
        String name = getClass().getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    default Matter matter() {
        return Matter.OBSERVATION;
    }

    default List<PersonId> about() {
        return List.of();
    }

    default List<PlaceId> places() {
        return this instanceof Placed placed ? List.of(placed.place()) : List.of();
    }

    default Optional<Span> times() {
        if (this instanceof Lasting lasting) {
            return Optional.of(lasting.span());
        }
        return this instanceof Momentary timed ? timed.moment().span() : Optional.empty();
    }

    /** All that it mentions and that can be asked about. The first is what it is chiefly about. */
    default List<Thing> things() {
        return List.of();
    }

    /** Whether it is the kind of thing that gets round a village, and not just one witness's to tell. */
    default boolean isCommonTalk() {
        return false;
    }

    /** The slots that are its own, beyond the people, the place, the times and the first thing. */
    default Slots slots(Register register) {
        return new Slots();
    }

    default void chart(Optional<PersonId> by, Chart chart) {}

    /** A claim about one place. */
    interface Placed {
        PlaceId place();
    }

    /** A claim about a while that the witness can put times to. */
    interface Lasting {
        Span span();
    }

    /** A claim about one moment, which the witness may know only by some other event. */
    interface Momentary {
        Moment moment();
    }

    /** A thing, and then the event that the moment goes by, if any. */
    static List<Thing> with(Thing thing, Moment moment) {
        List<Thing> things = new ArrayList<>(List.of(thing));
        things.addAll(moment.things());
        return things;
    }

    static <T> List<T> both(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
