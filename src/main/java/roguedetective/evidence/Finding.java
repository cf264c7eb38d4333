package roguedetective.evidence;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;

/** What a thing, the doctor or the constable shows. */
public sealed interface Finding extends Fact {
    /** A finding that belongs to one place. */
    sealed interface Placed extends Finding {
        PlaceId place();

        @Override
        default List<PlaceId> places() {
            return List.of(place());
        }
    }

    /** Where the body lay in the morning, and who came upon it. */
    record Body(PersonId finder, PlaceId place) implements Placed {
        @Override
        public String key() {
            return "found";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(finder));
        }

        @Override
        public List<PersonId> about() {
            return List.of(finder);
        }
    }

    /** The doctor's limits on the time of death. */
    record TimeOfDeath(Span span) implements Finding {
        @Override
        public String key() {
            return span.length() == 1 ? "doctor.moment" : "doctor.window";
        }

        @Override
        public Optional<Span> when() {
            return Optional.of(span);
        }
    }

    /** A blow, a stab, strangling, poison or a shot. */
    record CauseOfDeath(String way) implements Finding {
        @Override
        public String key() {
            return "doctor." + way;
        }
    }

    /** A mark that the killer left, or a small thing that the killer seems to have dropped. Only a thing can be planted. */
    record Trace(Trait trait, @Nullable Thing thing) implements Finding {
        @Override
        public String key() {
            return (thing == null ? "mark." : "object.") + English.key(trait);
        }

        @Override
        public Optional<Thing> object() {
            return Optional.ofNullable(thing);
        }
    }

    /** The victim's watch, stopped. */
    record StoppedWatch(int quarter) implements Finding {
        @Override
        public String key() {
            return "watch";
        }

        @Override
        public Optional<Span> when() {
            return Optional.of(Span.at(quarter));
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(Thing.WATCH);
        }
    }

    /** The doctor's close look at a thing found on the body. */
    record Examined(Thing thing, boolean staged) implements Finding {
        @Override
        public String key() {
            return (staged ? "staged." : "sound.") + (thing.equals(Thing.WATCH) ? "watch" : "object");
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(thing);
        }
    }

    /** The victim did not die where the body was found. */
    record BodyMoved() implements Finding {
        @Override
        public String key() {
            return "staged.body";
        }
    }

    /** Where the victim really died. */
    record Struggle(PlaceId place) implements Placed {
        @Override
        public String key() {
            return "struggle";
        }
    }

    /** A reason to search a place. */
    record Trail(Kind kind, PlaceId place) implements Placed {
        /** What leads there. Chalk leads to the cellars under the place. */
        public enum Kind {
            PRINTS,
            DRAG,
            TRODDEN,
            CHALK,
            FRESH
        }

        @Override
        public String key() {
            return "trail." + English.key(kind);
        }
    }

    /** These buildings are joined under the ground. */
    record Tunnel(List<PlaceId> places) implements Finding {
        @Override
        public String key() {
            return "tunnel";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("places", terms.places(places));
        }
    }

    /** The owner was at this place at some time in the evening. */
    record Dropped(PersonId owner, Thing thing, PlaceId place) implements Placed {
        @Override
        public String key() {
            return "dropped";
        }

        @Override
        public Slots slots(Terms terms) {
            return Slots.of("who", terms.person(owner)).and("thing", thing);
        }

        @Override
        public List<PersonId> about() {
            return List.of(owner);
        }
    }

    /** A possible weapon turns up, and shows whether it did the murder. */
    record WeaponFound(Thing thing, PlaceId place, boolean used, boolean below) implements Placed {
        @Override
        public String key() {
            return "weapon" + (below ? ".below" : used ? "" : ".clean");
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(thing);
        }
    }

    /** A possible weapon is not where it belongs. */
    record Missing(Thing thing, PlaceId place) implements Placed {
        @Override
        public String key() {
            return "missing";
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(thing);
        }
    }
}
