package roguedetective.evidence.claim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.Slots;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Claims about who was where. */
public sealed interface Whereabouts extends Claim {
    /** One stay in someone's evening. */
    record Leg(PlaceId place, Span span) {}

    /** Where the speaker says that they were, for as much of the evening as they can put times to. It may be a lie. */
    record Story(List<Leg> legs) implements Whereabouts {
        public Quarters quartersAt(PlaceId place) {
            return quarters(place::equals);
        }

        public Quarters quartersAwayFrom(PlaceId place) {
            return quarters(other -> !other.equals(place));
        }

        private Quarters quarters(Predicate<PlaceId> fits) {
            Quarters there = Quarters.NONE;
            for (Leg leg : legs) {
                there = fits.test(leg.place) ? there.or(leg.span.quarters()) : there;
            }
            return there;
        }

        @Override
        public Matter matter() {
            return Matter.ACCOUNT;
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("account", register.account(legs));
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            Map<Integer, PlaceId> claimed = new HashMap<>();
            for (Leg leg : legs) {
                for (int quarter = leg.span.from(); quarter <= leg.span.to(); quarter++) {
                    claimed.put(quarter, leg.place);
                }
            }
            by.ifPresent(who -> chart.claims(who, claimed));
        }
    }

    /** The speaker's story was false, and they were here on secret business. It says nothing of where else. */
    record Admission(Thing secret, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {
        @Override
        public Matter matter() {
            return Matter.SECRET;
        }

        @Override
        public List<Thing> things() {
            return List.of(secret);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(who -> chart.admits(who, place, span));
        }
    }

    /** The speaker and these people were there, alive and known by their faces, all that while. */
    record Seen(List<PersonId> about, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {
        @Override
        public Matter matter() {
            return Matter.MEETING;
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(witness -> chart.places(witness, about, place, span, true));
        }
    }

    /** This person was there with the speaker while the clock showed those times. */
    record Clocked(PersonId who, PlaceId place, Span span, Thing clock) implements Whereabouts, Placed, Lasting {
        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public List<Thing> things() {
            return List.of(clock);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(witness -> chart.places(witness, about(), place, span, true));
        }
    }

    /** This person was not there at any time in that while. */
    record Missed(PersonId who, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {
        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            chart.misses(who, place, span);
        }
    }

    /** Someone other than the speaker was there all that while, using the prop, and was taken for its owner. */
    record Glimpse(Part part, PersonId takenFor, Thing prop, PlaceId place, Span span)
            implements Whereabouts, Placed, Lasting {
        /** The assumption that it was the owner. */
        public Assumption taken() {
            return part == Part.SIGN ? Assumption.ALIVE : part == Part.VOICE ? Assumption.VOICE : Assumption.FIGURE;
        }

        @Override
        public String key() {
            return part == Part.FIGURE && span.length() == 1 ? "caller" : "glimpse";
        }

        @Override
        public List<PersonId> about() {
            return List.of(takenFor);
        }

        @Override
        public List<Thing> things() {
            return List.of(prop);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            chart.notices(span);
        }
    }

    /** The thing was taken from there within that while, by whoever used it. */
    record Vanished(Thing thing, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** The speaker met with the thing last evening, and does not say where or when. */
    record Spotted(Thing thing) implements Whereabouts {
        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** So many people came there in that while, and no more. The victim is counted, unless it is their home. */
    record Callers(Thing counter, PlaceId place, Span span, int count, boolean victimsHome)
            implements Whereabouts, Placed, Lasting {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(counter);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("count", register.headcount(count));
        }
    }

    /** The speaker and this person both say that they were together there all that while. */
    record Vouched(PersonId who, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {
        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(witness -> chart.places(witness, about(), place, span, true));
        }
    }

    /** This person was there as that while began and as it ended, and the only known way out was barred throughout. */
    record CutOff(PersonId who, PlaceId place, Span span, Thing barrier) implements Whereabouts, Placed, Lasting {
        @Override
        public List<PersonId> about() {
            return List.of(who);
        }

        @Override
        public List<Thing> things() {
            return List.of(barrier);
        }

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(witness -> chart.places(witness, about(), place, span, false));
        }
    }

    /** These people came upon the victim together, took it for a corpse, and went for help. */
    record Raised(List<PersonId> about, PlaceId place, Span span) implements Whereabouts, Placed, Lasting {

        @Override
        public void chart(Optional<PersonId> by, Chart chart) {
            by.ifPresent(witness -> chart.places(witness, about, place, span, false));
        }
    }

    /** The speaker did not meet with the thing last evening. */
    record Unnoticed(Thing thing) implements Whereabouts {
        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** Someone with this quirk was there at that moment, and was not seen. */
    record Passer(Thing quirk, PlaceId place, Moment moment) implements Whereabouts, Momentary, Placed {

        @Override
        public List<Thing> things() {
            return Claim.with(quirk, moment);
        }
    }
}
