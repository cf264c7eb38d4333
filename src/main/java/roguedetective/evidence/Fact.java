package roguedetective.evidence;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Something said or found. Words are put on it by the template that its key names. */
public sealed interface Fact permits Testimony, Finding, Background {
    String key();

    /** The slots that are its own; {@link Terms} adds the place, the time and the thing. */
    default Slots slots(Terms terms) {
        return new Slots();
    }

    /** The people it is about, a witness left out. */
    default List<PersonId> about() {
        return List.of();
    }

    default List<PlaceId> places() {
        return List.of();
    }

    default Optional<Span> when() {
        return Optional.empty();
    }

    default Optional<Thing> object() {
        return Optional.empty();
    }
}
