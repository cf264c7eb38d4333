package roguedetective.play.values;

import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Someone's slipping out.
 *
 * @param since when it is due while it is waiting, and afterwards when its phase began
 * @param glimpses how often they have seen the detective behind them
 * @param seen whether the detective has been told of it
 */
public record Sortie(
        PersonId who, Purpose purpose, PlaceId place, Point spot, Phase phase, int since, int glimpses, boolean seen) {
    /** Why they go. */
    public enum Purpose {
        /** To hide what they lied about. */
        COVER,
        /** To talk to someone, who comes to JOIN them. */
        MEET,
        JOIN,
        /** To see what the bait was about. */
        PRY,
        /** In answer to the killer's note. */
        LURED,
        /** To be waiting for whoever that brings. */
        STALK;

        public boolean isFurtive() {
            return this != LURED && this != STALK;
        }
    }

    /** How far it has got. */
    public enum Phase {
        WAITING,
        GOING,
        THERE
    }

    public static Sortie due(PersonId who, Purpose purpose, PlaceId place, Point spot, int tick) {
        return new Sortie(who, purpose, place, spot, Phase.WAITING, tick, 0, false);
    }

    public Sortie entering(Phase next, int tick) {
        return new Sortie(who, purpose, place, spot, next, tick, glimpses, seen);
    }

    public Sortie glimpsing() {
        return new Sortie(who, purpose, place, spot, phase, since, glimpses + 1, seen);
    }

    public Sortie asSeen() {
        return new Sortie(who, purpose, place, spot, phase, since, glimpses, true);
    }
}
