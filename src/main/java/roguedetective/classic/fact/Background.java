package roguedetective.classic.fact;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Terms;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** How things stood in the village before the evening. Whoever tells it, it is true. */
public sealed interface Background extends ClassicFact {

    /** None says where anyone was at any one time. */
    @Override
    default void chart(Chart chart) {}

    /** A reason to want the victim dead. */
    record Motive(PersonId who, String name) implements Background {
        public static final String HEADING = "Motive";

        @Override
        public String key() {
            return "grudge";
        }

        @Override
        public Matter matter() {
            return Matter.GRUDGE;
        }

        @Override
        public Bearing bearing() {
            return Bearing.MOTIVE;
        }

        @Override
        public List<?> particulars() {
            return List.of(name);
        }

        @Override
        public Optional<Tag> tag() {
            return Optional.of(new Tag(HEADING, name));
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(who)).and("motive", name);
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }
    }

    /** These people, and nobody else, could get at the thing. */
    record Access(Thing thing, PlaceId place, List<PersonId> about) implements Background {
        @Override
        public String key() {
            return "access";
        }

        @Override
        public Matter matter() {
            return Matter.ACCESS;
        }

        @Override
        public Bearing bearing() {
            return Bearing.ACCESS;
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("people", terms.people(about));
        }

        @Override
        public List<PlaceId> places() {
            return List.of(place);
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(thing);
        }
    }

    /** Sweethearts: a tie, like family, that can make one lie for the other. */
    record Attachment(PersonId one, PersonId other) implements Background {
        @Override
        public String key() {
            return "attachment";
        }

        @Override
        public Matter matter() {
            return Matter.TIE;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TIE;
        }

        @Override
        public List<PersonId> couple() {
            return about();
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(one)).and("other", terms.person(other));
        }

        @Override
        public List<PersonId> about() {
            return List.of(one, other);
        }
    }
}
