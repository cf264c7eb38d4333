package roguedetective.store.parts;

import java.util.Optional;
import roguedetective.grid.Point;
import roguedetective.play.actor.Temper;
import roguedetective.play.actor.Villager;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Where a villager is, where they are going, and their temper. */
public record StoredVillager(
        Point at, Point seat, Optional<PlaceId> bound, int waitsUntil, int annoyance, int sulksUntil, boolean broken) {
    public static StoredVillager of(Villager villager) {
        Temper temper = villager.temper();
        return new StoredVillager(
                villager.at(),
                villager.goal().seat(),
                villager.goal().place(),
                villager.waitsUntil(),
                temper.annoyance(),
                temper.sulksUntil(),
                temper.isBroken());
    }

    public Villager restore(PersonId id) {
        return new Villager(
                id, at, new Villager.Goal(bound, seat), waitsUntil, new Temper(annoyance, sulksUntil, broken));
    }
}
