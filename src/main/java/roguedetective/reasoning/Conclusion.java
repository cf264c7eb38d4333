package roguedetective.reasoning;

import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Part;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Something that follows. A time includes its own quarter-hour, so that no argument turns on a few minutes. */
public sealed interface Conclusion {
    /** Whether it says where this person was or was not, or what they did not do. */
    default boolean bearsOn(PersonId person) {
        return (this instanceof Present present && present.who.equals(person))
                || (this instanceof Absent absent && absent.who.equals(person))
                || (this instanceof DidNot didNot && didNot.who.equals(person));
    }

    /** One end of the time in which something was. */
    enum Limit {
        DIED_FROM,
        DEAD_BY,
        DONE_FROM,
        DONE_BY;

        boolean isEarliest() {
            return this == DIED_FROM || this == DONE_FROM;
        }
    }

    /** A limit on the time of the death, or of the deed that caused it. */
    record Bound(Limit limit, int quarter) implements Conclusion {}

    /** When an event took place. */
    record Dated(Thing event, int quarter) implements Conclusion {}

    /** Where the victim died. */
    record DiedAt(PlaceId place) implements Conclusion {}

    /** Someone was there all that while, and so nowhere else. */
    record Present(PersonId who, PlaceId place, Span span) implements Conclusion {}

    /** Someone was there at some time in that while. */
    record Came(PersonId who, PlaceId place, Span span) implements Conclusion {}

    /** Someone was not there, alive, at any of those times. */
    record Absent(PersonId who, PlaceId place, Quarters quarters) implements Conclusion {}

    /** Whoever played the part was at the place: all through that while, or at some time in it. */
    record Visit(Part part, PlaceId place, Span span, boolean throughout) implements Conclusion {}

    /** Whoever played the part used the thing. */
    record Uses(Part part, Thing thing) implements Conclusion {}

    /** This person played the part. */
    record Played(Part part, PersonId who) implements Conclusion {}

    /** This person did not play the part. */
    record DidNot(Part part, PersonId who) implements Conclusion {}

    /** The killer played the part. */
    record Guilty(Part part) implements Conclusion {}

    /** This suspect is not the killer. */
    record Cleared(PersonId who) implements Conclusion {}

    /** What was supposed cannot be. */
    record Absurd() implements Conclusion {}
}
