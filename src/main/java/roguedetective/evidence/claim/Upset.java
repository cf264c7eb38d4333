package roguedetective.evidence.claim;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.village.PlaceId;

/** Claims about a thing that is not as it should be, and that has a comfortable explanation. */
public sealed interface Upset extends Claim {
    /**
     * The thing is out of order, which only the cause can account for if the assumption holds.
     *
     * @param times when the cause was, if it says
     * @param on the clock or the coat that it is to be seen on
     */
    record Amiss(Thing thing, PlaceId place, Assumption doubted, Thing cause, Optional<Span> times, Optional<Thing> on)
            implements Upset, Placed {

        @Override
        public List<Thing> things() {
            return Claim.both(List.of(thing, cause), on.stream().toList());
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("cause", cause);
        }
    }

    /** The cause was at this quarter-hour, and at no other. */
    record Blamed(Thing cause, Span span) implements Upset, Lasting {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(cause);
        }
    }

    /** At that moment the speaker was there, and the thing was out of order already, or not yet. */
    record Eyed(Thing thing, PlaceId place, Moment moment, boolean amiss, Optional<Thing> on)
            implements Upset, Momentary, Placed {
        @Override
        public String key() {
            return amiss ? "eyed.amiss" : "eyed";
        }

        @Override
        public List<Thing> things() {
            return Claim.both(Claim.with(thing, moment), on.stream().toList());
        }
    }
}
