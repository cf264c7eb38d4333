package roguedetective.evidence;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Something said or found. Each kind states its whole meaning in its own class, through these methods, and no other
 * code asks what class a fact is.
 */
public interface Fact {
    /** A heading that a fact is listed under, and its name there. */
    record Tag(String heading, String name) {}

    /** Names the template that puts words on it. */
    String key();

    Matter matter();

    /** Whatever tells it from another fact with the same key, speaker, people, places, time and thing. */
    List<?> particulars();

    /** Puts on the chart all that it says of who was where. */
    void chart(Chart chart);

    default FactId id() {
        return new FactId(List.of(key(), speaker(), about(), places(), when(), mentioned(), particulars()));
    }

    /** The slots that are its own; {@link Terms} adds the witness, the place, the time and the thing. */
    default Slots slots(Terms terms) {
        return new Slots();
    }

    /** The one whose word it is, if it is testimony. */
    default Optional<PersonId> speaker() {
        return Optional.empty();
    }

    /** The people it is about, a witness left out. */
    default List<PersonId> about() {
        return List.of();
    }

    default List<PlaceId> places() {
        return List.of();
    }

    /** Where its witness was looking from, if it says. */
    default Optional<PlaceId> vantage() {
        return Optional.empty();
    }

    default Optional<Span> when() {
        return Optional.empty();
    }

    /** An object that people can be asked about. */
    default Optional<Thing> object() {
        return Optional.empty();
    }

    /** All that people can be asked about. */
    default List<Thing> things() {
        return object().map(List::of).orElse(List.of());
    }

    /** That, or one that is only named. */
    default Optional<Thing> mentioned() {
        return object();
    }

    default boolean mentions(Thing thing) {
        return things().contains(thing) || mentioned().equals(Optional.of(thing));
    }

    default Optional<Tag> tag() {
        return Optional.empty();
    }

    default boolean speaksOf(int quarter) {
        return when().filter(span -> span.contains(quarter)).isPresent();
    }

    default boolean speaksOf(PlaceId place, int quarter) {
        return places().contains(place) && speaksOf(quarter);
    }
}
