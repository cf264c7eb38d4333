package roguedetective.evidence.claim;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.village.PlaceId;

/** Claims that put a time to something. */
public sealed interface Timing extends Claim {
    /** The death was within these times. */
    record Doctor(Span span) implements Timing, Lasting {
        @Override
        public Matter matter() {
            return Matter.TIME_OF_DEATH;
        }
    }

    /** The ground was dry until this quarter-hour, and wet from then on. */
    record Weather(Thing fall, int from) implements Timing {
        @Override
        public Optional<Span> times() {
            return Optional.of(Span.at(from));
        }

        @Override
        public List<Thing> things() {
            return List.of(fall);
        }
    }

    /** Whether the ground was wet when the body came to lie on it. */
    record Beneath(boolean wet) implements Timing {
        @Override
        public String key() {
            return wet ? "beneath.wet" : "beneath.dry";
        }
    }

    /** When the one event that this thing names took place: a train passed, a sweet was begun, gravel was raked. */
    record Happened(Thing event, Moment moment) implements Timing, Momentary {

        @Override
        public List<Thing> things() {
            return Claim.with(event, moment);
        }
    }

    /** What the clock showed as the event took place. */
    record Showed(Thing clock, int shown, Thing event) implements Timing {
        @Override
        public List<Thing> things() {
            return List.of(clock, event);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("time", register.time(shown)).and("as", register.when(new Moment.As(event)));
        }
    }

    /** The victim, if alive, did this at that time every night, wherever they were. */
    record Habit(Thing thing, Moment moment) implements Timing, Momentary {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return Claim.with(thing, moment);
        }
    }

    /** Whether the habit was kept last night. */
    record Kept(Thing thing, boolean kept) implements Timing {
        @Override
        public String key() {
            return kept ? "kept" : "unkept";
        }

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** The victim died within a quarter-hour of beginning this. */
    record Unspent(Thing thing) implements Timing {
        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** At that moment the place had no body in it and no trap, and the drink, if one killed, was sound. */
    record Passed(PlaceId place, Moment moment, Optional<Thing> drink) implements Timing, Momentary, Placed {
        @Override
        public String key() {
            return drink.isPresent() ? "tasted" : "passed";
        }

        @Override
        public List<Thing> things() {
            return Claim.both(drink.stream().toList(), moment.things());
        }
    }

    /** At that moment the token had some of the fatal drink, or was already stretched where the victim fell. */
    record Sampled(Thing token, PlaceId place, Moment moment, Optional<Thing> drink)
            implements Timing, Momentary, Placed {

        @Override
        public List<Thing> things() {
            return Claim.both(Claim.with(token, moment), drink.stream().toList());
        }
    }

    /** Whether the token shows that the poison or the trap was there when it was sampled. */
    record Upshot(Thing token, boolean deadly) implements Timing {
        @Override
        public String key() {
            return deadly ? "upshot.deadly" : "upshot.harmless";
        }

        @Override
        public List<Thing> things() {
            return List.of(token);
        }
    }

    /** By that moment the killer had hidden the weapon there, ready for whoever was expected. */
    record Hidden(Thing weapon, PlaceId place, Moment moment) implements Timing, Momentary, Placed {

        @Override
        public List<Thing> things() {
            return Claim.with(weapon, moment);
        }
    }

    /** Where a thing was to be met with, whether its witness has the time or only a landmark. */
    interface Sight extends Placed {
        Thing thing();
    }

    /** The thing was to be met with at that place in that while, and at no other place or time. */
    record Fleeting(Thing thing, PlaceId place, Span span) implements Timing, Sight, Lasting {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** The wound was made at this quarter-hour, as the thing shows. */
    record Struck(Thing thing, int quarter) implements Timing {
        @Override
        public Optional<Span> times() {
            return Optional.of(Span.at(quarter));
        }

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** From this quarter-hour on, the place was so bright that nobody there could be taken for another. */
    record Lit(Thing light, PlaceId place, int quarter) implements Timing, Placed {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public Optional<Span> times() {
            return Optional.of(Span.at(quarter));
        }

        @Override
        public List<Thing> things() {
            return List.of(light);
        }
    }

    /** The thing was to be met with at that place at that moment, and at no other place or time. */
    record Passing(Thing thing, PlaceId place, Moment moment) implements Timing, Sight, Momentary {
        @Override
        public String key() {
            return "fleeting";
        }

        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return Claim.with(thing, moment);
        }
    }
}
