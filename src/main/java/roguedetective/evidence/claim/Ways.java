package roguedetective.evidence.claim;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Claims about what people and their animals are like, and what they know. */
public sealed interface Ways extends Claim {
    /** Whoever played the part has this knack, as the prop shows. */
    record Shows(Part part, Thing knack, Thing prop) implements Ways {
        @Override
        public List<Thing> things() {
            return List.of(knack, prop);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("object", prop);
        }
    }

    /** The first people have the knack, and the second have not. */
    record Able(Thing knack, List<PersonId> can, List<PersonId> cannot) implements Ways {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public String key() {
            return cannot.isEmpty() ? "can" : "cannot";
        }

        @Override
        public List<PersonId> about() {
            return Claim.both(can, cannot);
        }

        @Override
        public List<Thing> things() {
            return List.of(knack);
        }
    }

    /** The animal raises a din at everyone who is at the place but these, and never at these. */
    record Guard(Thing animal, PlaceId place, List<PersonId> about) implements Ways, Placed {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(animal);
        }
    }

    /** The animal made no sound all that while. */
    record Quiet(Thing animal, Span span) implements Ways, Lasting {

        @Override
        public List<Thing> things() {
            return List.of(animal);
        }
    }

    /** The animal raised a din at whoever played the part, and had the prop. */
    record Barked(Thing animal, Part part, Thing prop) implements Ways {
        @Override
        public List<Thing> things() {
            return List.of(animal, prop);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("object", prop);
        }
    }

    /** One person always does the chore there. Nobody thought of the victim's doing it until it was settled aloud, then. */
    record Swap(PersonId usual, Thing chore, PlaceId place, PlaceId settledAt, int quarter) implements Ways, Placed {
        @Override
        public List<PersonId> about() {
            return List.of(usual);
        }

        @Override
        public Optional<Span> times() {
            return Optional.of(Span.at(quarter));
        }

        @Override
        public List<Thing> things() {
            return List.of(chore);
        }
    }

    /** These suspects, and no others, knew that the victim would be doing the chore. */
    record Heard(Thing chore, List<PersonId> about) implements Ways {
        @Override
        public List<Thing> things() {
            return List.of(chore);
        }
    }

    /** Someone had something to lose, which the victim's news would have cost them. */
    record Stake(PersonId who, Thing stake) implements Ways {
        @Override
        public Matter matter() {
            return Matter.GRUDGE;
        }

        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public List<Thing> things() {
            return List.of(stake);
        }
    }

    /** Nobody had the thing, or could get at it, but these. */
    record Had(Thing thing, List<PersonId> about) implements Ways {
        @Override
        public Matter matter() {
            return Matter.ACCESS;
        }

        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** The speaker knows this detail of how the victim looked. */
    record Remarked(Thing detail) implements Ways {
        @Override
        public List<Thing> things() {
            return List.of(detail);
        }
    }

    /** The detail had been there all day, for anyone to see. */
    record Plain(Thing detail) implements Ways {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(detail);
        }
    }

    /** Nobody can know of the detail but the killer and these. */
    record Privy(Thing detail, List<PersonId> about) implements Ways {
        @Override
        public List<Thing> things() {
            return List.of(detail);
        }
    }

    /** At that moment the animal raised a din at whoever had just come to its place. */
    record Din(Thing animal, Moment moment) implements Ways, Momentary {

        @Override
        public List<Thing> things() {
            return Claim.with(animal, moment);
        }
    }
}
