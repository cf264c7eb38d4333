package roguedetective.casefile.truth;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Where a clue is to be had. */
public sealed interface Source {
    /** An answer for every kind of source, so that none can be overlooked. */
    interface Each<R> {
        R told(PersonId by, Prompt prompt);

        R found(Point at);

        R later(Point at);

        R plaster();

        /** For those who read only cases that have none. */
        default R fieldwork() {
            throw new IllegalStateException("this kind of case has no fieldwork");
        }
    }

    <R> R match(Each<R> each);

    default Optional<PersonId> teller() {
        return Optional.empty();
    }

    /** Whether this general question brings it out. */
    default boolean isPromptedBy(Topic topic) {
        return false;
    }

    /** Where a search would find it, before or after the killer has tampered. */
    default Optional<Point> spot(boolean tampered) {
        return Optional.empty();
    }

    /** Whether looking at this thing shows it. */
    default boolean isShownBy(Thing thing) {
        return false;
    }

    /** Whether standing where someone stood, at this place, shows it. */
    default boolean isSeenFrom(PlaceId place) {
        return false;
    }

    /** Whether it waits for an assumption to fall. */
    default boolean isLate() {
        return false;
    }

    /** Whether it is the talk of the village, which anyone who is asked can pass on. */
    default boolean isCommonTalk() {
        return false;
    }

    /** Whether it is there for any detective, with no kit and no move of the killer's. */
    default boolean isCertain() {
        return teller().isPresent() || spot(false).isPresent();
    }

    /** From a person: in answer to the prompt, or to a question about anything that the fact names. */
    record Told(PersonId by, Prompt prompt) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.told(by, prompt);
        }

        @Override
        public Optional<PersonId> teller() {
            return Optional.of(by);
        }

        @Override
        public boolean isPromptedBy(Topic topic) {
            return prompt.isRaisedBy(topic);
        }
    }

    /** From this person, or at second hand from anyone, in answer to a question about something that the fact names. */
    record Rumoured(PersonId by) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.told(by, Prompt.PARTICULAR);
        }

        @Override
        public Optional<PersonId> teller() {
            return Optional.of(by);
        }

        @Override
        public boolean isCommonTalk() {
            return true;
        }
    }

    /** By searching here. */
    record Found(Point at) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.found(at);
        }

        @Override
        public Optional<Point> spot(boolean tampered) {
            return Optional.of(at);
        }
    }

    /** By searching here, once the killer has tampered. */
    record Later(Point at) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.later(at);
        }

        @Override
        public Optional<Point> spot(boolean tampered) {
            return tampered ? Optional.of(at) : Optional.empty();
        }
    }

    /** By taking a cast of the killer's prints. */
    record Plaster() implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.plaster();
        }
    }

    /** In the casebook from the start, as this person told it to the constable. */
    record Given(PersonId by) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.told(by, Prompt.PARTICULAR);
        }

        @Override
        public Optional<PersonId> teller() {
            return Optional.of(by);
        }
    }

    /** From a person who thinks of it once an assumption has fallen, and then comes out with it. */
    record Recalled(PersonId by) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.told(by, Prompt.SEEN);
        }

        @Override
        public boolean isLate() {
            return true;
        }

        @Override
        public Optional<PersonId> teller() {
            return Optional.of(by);
        }

        @Override
        public boolean isPromptedBy(Topic topic) {
            return true;
        }
    }

    /** Only on the map: by looking at one of the things, by standing at the place, or with neither by pacing. */
    record Fieldwork(List<Thing> things, Optional<PlaceId> from, boolean isLate) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.fieldwork();
        }

        @Override
        public boolean isShownBy(Thing thing) {
            return things.contains(thing);
        }

        @Override
        public boolean isSeenFrom(PlaceId place) {
            return from.equals(Optional.of(place));
        }
    }

    /** From the killer's going after a witness. */
    record Attack() implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.fieldwork();
        }
    }

    /** By looking at one of these things, or by searching the spot if there is one. */
    record Shown(List<Thing> things, Optional<Point> at) implements Source {
        @Override
        public <R> R match(Each<R> each) {
            return each.found(at.orElseThrow());
        }

        @Override
        public Optional<Point> spot(boolean tampered) {
            return at;
        }

        @Override
        public boolean isShownBy(Thing thing) {
            return things.contains(thing);
        }
    }
}
