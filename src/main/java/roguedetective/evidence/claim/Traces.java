package roguedetective.evidence.claim;

import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Claims about the marks that places, things and people leave on each other. */
public sealed interface Traces extends Claim {
    /** Where the body lay, and what killed. The killer used the weapon. */
    record Body(PlaceId place, Means means, Thing weapon) implements Traces, Placed {
        @Override
        public Matter matter() {
            return Matter.CAUSE_OF_DEATH;
        }

        @Override
        public List<Thing> things() {
            return List.of(weapon);
        }
    }

    /** Whoever walked there last evening has the stain still, and it is to be had nowhere else. */
    record Soils(Thing stain, PlaceId place) implements Traces, Placed {
        @Override
        public boolean isCommonTalk() {
            return true;
        }

        @Override
        public List<Thing> things() {
            return List.of(stain);
        }
    }

    /** Whoever used the thing has the stain still. */
    record Taints(Thing stain, Thing thing) implements Traces {
        @Override
        public List<Thing> things() {
            return List.of(stain, thing);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("object", thing);
        }
    }

    /** The victim's shoes have these stains of places on them, and no others. */
    record Boots(List<Thing> things) implements Traces {
        @Override
        public String key() {
            return things.isEmpty() ? "boots.clean" : "boots";
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("stains", English.and(Lists.map(things, Thing::name)));
        }
    }

    /** At that moment the first people had the stain, and the second had not. */
    record Marked(Thing stain, Moment moment, List<PersonId> stained, List<PersonId> clean)
            implements Traces, Momentary {
        @Override
        public Matter matter() {
            return Matter.ACCESS;
        }

        @Override
        public List<PersonId> about() {
            return Claim.both(stained, clean);
        }

        @Override
        public List<Thing> things() {
            return List.of(stain);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("some", register.people(stained))
                    .and("rest", register.people(clean))
                    .and(
                            "their",
                            stained.size() == 1
                                    ? String.valueOf(
                                            register.person(stained.get(0)).form("his"))
                                    : "their");
        }
    }

    /** The victim fell dead where this stain is to be had. */
    record FellIn(Thing stain) implements Traces {
        @Override
        public List<Thing> things() {
            return List.of(stain);
        }
    }

    /** The ground is the only way to the spot but for one that the victim fastened. Alone, if nobody has crossed it since it was smoothed. */
    record Prints(Thing ground, PlaceId place, boolean alone) implements Traces, Placed {
        @Override
        public String key() {
            return alone ? "prints.alone" : "prints";
        }

        @Override
        public List<Thing> things() {
            return List.of(ground);
        }
    }

    /** Whoever played the part used the thing. */
    record Used(Part part, Thing thing) implements Traces {
        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** Someone left this there. It casts doubt on the assumption and proves nothing, since it may be anyone's. */
    record Leaving(Thing thing, PlaceId place, Assumption doubted) implements Traces, Placed {

        @Override
        public List<Thing> things() {
            return List.of(thing);
        }
    }

    /** The deed was done at this place, and not where the victim died. */
    record Traced(Thing trace, PlaceId place) implements Traces, Placed {

        @Override
        public List<Thing> things() {
            return List.of(trace);
        }
    }

    /** Whoever left the victim dead in the room locked it afterwards, with one of these. */
    record Locked(Thing keys, PlaceId place) implements Traces, Placed {
        @Override
        public String key() {
            return "locked";
        }

        @Override
        public List<Thing> things() {
            return List.of(keys);
        }
    }
}
