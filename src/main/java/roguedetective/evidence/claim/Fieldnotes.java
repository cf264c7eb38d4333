package roguedetective.evidence.claim;

import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Trait;
import roguedetective.village.Vistas;

/** Claims that turn on the lie of the land, or that the detective comes by out of doors. */
public sealed interface Fieldnotes extends Claim {
    /** At that moment the speaker looked from one place towards another, and saw nobody. It says nothing of what could be seen. */
    record Watched(PlaceId from, PlaceId place, Moment moment) implements Fieldnotes, Momentary, Placed {
        @Override
        public List<Thing> things() {
            return moment.things();
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("far", register.place(from));
        }
    }

    /** How the place looks from the other, after dark. Only if it is lamplit must anyone there have been seen. */
    record InView(PlaceId from, PlaceId place, Vistas.Outlook outlook) implements Fieldnotes, Placed {
        @Override
        public String key() {
            return "inView." + English.key(outlook);
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("far", register.place(from));
        }
    }

    /** Nobody could get between the two places, either way, in less time than this. */
    record Paced(PlaceId from, PlaceId to, int minutes) implements Fieldnotes {
        /** No argument turns on less than half a quarter-hour. */
        private static final int MARGIN = 7;

        /** The same claim, whichever end it was paced from. */
        public static Paced between(PlaceId one, PlaceId other, int minutes) {
            return one.index() < other.index() ? new Paced(one, other, minutes) : new Paced(other, one, minutes);
        }

        /** How many quarter-hours before and after a stay at one end are too near it to have been spent at the other. */
        public int quartersLost() {
            return Math.max(0, (minutes + MARGIN) / Evening.MINUTES_A_QUARTER - 1);
        }

        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public List<PlaceId> places() {
            return List.of(from, to);
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("far", register.place(from))
                    .and("place", register.place(to))
                    .and("minutes", minutes);
        }
    }

    /** Whoever went after the witness is the killer, and has this look, which no suspects have but these. */
    record Described(Trait look, List<PersonId> fitting) implements Fieldnotes {
        @Override
        public Matter matter() {
            return Matter.FIND;
        }

        @Override
        public Slots slots(Register register) {
            return Slots.of("figure", register.figure(look));
        }
    }
}
