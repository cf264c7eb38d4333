package roguedetective.classic.fact;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Chart;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.evidence.Terms;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Village;

/** What a thing, the doctor or the constable shows. */
public sealed interface Finding extends ClassicFact {

    /** None says where anyone was at any one time. */
    @Override
    default void chart(Chart chart) {}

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
        public Matter matter() {
            return Matter.DISCOVERY;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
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
        public Matter matter() {
            return Matter.TIME_OF_DEATH;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TIME;
        }

        @Override
        public Optional<Span> when() {
            return Optional.of(span);
        }
    }

    /** A blow, a stab, strangling, poison or a shot. */
    record CauseOfDeath(String way) implements Finding {
        public static final List<String> WAYS = List.of("blow", "stab", "strangle", "poison", "shot");

        @Override
        public String key() {
            return "doctor." + way;
        }

        @Override
        public Matter matter() {
            return Matter.CAUSE_OF_DEATH;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }
    }

    /** A mark that the killer left, or a small thing that the killer seems to have dropped. Only a thing can be planted. */
    record Trace(Trait trait, @Nullable Thing thing) implements Finding {
        @Override
        public String key() {
            return (thing == null ? "mark." : "object.") + English.key(trait);
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TRACE;
        }

        @Override
        public List<Trait> traits() {
            return List.of(trait);
        }

        @Override
        public Optional<Thing> object() {
            return Optional.ofNullable(thing);
        }
    }

    /** The victim's watch, stopped. */
    record StoppedWatch(int quarter) implements Finding {
        public static final Thing WATCH = new Thing("watch");

        @Override
        public String key() {
            return "watch";
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TIME;
        }

        @Override
        public Optional<Span> when() {
            return Optional.of(Span.at(quarter));
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(StoppedWatch.WATCH);
        }
    }

    /** The doctor's close look at a thing found on the body. */
    record Examined(Thing thing, boolean staged) implements Finding {
        @Override
        public String key() {
            return (staged ? "staged." : "sound.") + (thing.equals(StoppedWatch.WATCH) ? "watch" : "object");
        }

        @Override
        public Matter matter() {
            return Matter.CLOSE_LOOK;
        }

        @Override
        public Bearing bearing() {
            return staged ? Bearing.STAGED : Bearing.SOUND;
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

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.MOVED;
        }
    }

    /** Where the victim really died. */
    record Struggle(PlaceId place) implements Placed {
        @Override
        public String key() {
            return "struggle";
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.SCENE;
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

        @Override
        public Matter matter() {
            return Matter.TRAIL;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }
    }

    /** These buildings are joined under the ground. */
    record Tunnel(List<PlaceId> places) implements Finding {
        @Override
        public String key() {
            return "tunnel";
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.TUNNEL;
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
        public Matter matter() {
            return Matter.BELONGING;
        }

        @Override
        public Bearing bearing() {
            return Bearing.NONE;
        }

        @Override
        public Optional<Thing> mentioned() {
            return Optional.of(thing);
        }

        @Override
        public boolean refutes(Alibi alibi, Village village) {
            return alibi.own() && alibi.person().equals(owner) && !alibi.path().contains(place);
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
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return used ? Bearing.WEAPON_USED : Bearing.WEAPON_CLEAN;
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
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Bearing bearing() {
            return Bearing.WEAPON_MISSING;
        }

        @Override
        public String spokenKey() {
            return "missing.told";
        }

        @Override
        public Optional<Thing> object() {
            return Optional.of(thing);
        }
    }
}
