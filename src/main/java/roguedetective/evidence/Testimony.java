package roguedetective.evidence;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.content.Slots;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/** What someone says of last evening. */
public sealed interface Testimony extends Fact {
    PersonId witness();

    /** What someone says of one place for some time. */
    sealed interface Observation extends Testimony {
        PlaceId place();

        Span span();

        @Override
        default List<PlaceId> places() {
            return List.of(place());
        }

        @Override
        default Optional<Span> when() {
            return Optional.of(span());
        }
    }

    /** A person's own account of the evening: a place for each quarter-hour. It may be a lie. */
    record Story(PersonId witness, List<PlaceId> path, boolean revised) implements Testimony {
        @Override
        public String key() {
            return revised ? "revised" : "story";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("account", terms.account(witness, path));
        }

        @Override
        public List<PersonId> about() {
            return List.of(witness);
        }

        @Override
        public List<PlaceId> places() {
            return List.copyOf(new LinkedHashSet<>(path));
        }
    }

    /** People known by their faces. If they were together with the witness, the witness was there too. */
    record Sighting(PersonId witness, List<PersonId> about, PlaceId place, Span span, boolean together)
            implements Observation {
        @Override
        public String key() {
            return together ? "company" : "saw";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("people", terms.people(about));
        }

        public boolean locates(PersonId person) {
            return about.contains(person) || (together && witness.equals(person));
        }
    }

    /** The victim, still living at the end of the span. */
    record SeenAlive(PersonId witness, PersonId victim, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "alive";
        }

        @Override
        public List<PersonId> about() {
            return List.of(victim);
        }
    }

    /** One of the suspects, face unseen. */
    record Glimpse(PersonId witness, List<Trait> traits, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "glimpse";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("figure", terms.figure(traits));
        }
    }

    /** Nobody came in all that time but the witness and these. */
    record NobodyElse(PersonId witness, List<PersonId> about, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return about.isEmpty() ? "alone" : "nobodyElse";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("people", terms.people(about));
        }
    }

    /** Someone who might have been expected there was not. */
    record Absence(PersonId witness, PersonId who, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "absence";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(who));
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }
    }

    /** Whoever was inside at the start of the span was inside at the end, if the door is the only way out. */
    record DoorWatched(PersonId witness, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "doorWatched";
        }
    }

    /** A cry, a crash or a shot: the sound of the murder. */
    record Noise(PersonId witness, String sound, PlaceId place, Span span) implements Observation {
        @Override
        public String key() {
            return "noise";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("sound", terms.part("sound." + sound));
        }
    }

    /** What a liar says they were hiding. The killer's is another lie. */
    record Admission(PersonId witness, String secret, List<PersonId> partners) implements Testimony {
        @Override
        public String key() {
            return partners.isEmpty() ? "admission" : "admission.shared";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("secret", secret).and("people", terms.people(partners));
        }

        @Override
        public List<PersonId> about() {
            return Stream.concat(Stream.of(witness), partners.stream()).toList();
        }
    }

    /** The alibi that the witness gave this person was false. */
    record Retraction(PersonId witness, PersonId who) implements Testimony {
        @Override
        public String key() {
            return "retract";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(who));
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }
    }
}
