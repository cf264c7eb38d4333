package roguedetective.play.world;

import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Which doors can be gone through, which turns on the hour and on who is at home. */
public final class Locks {
    private final World world;

    Locks(World world) {
        this.world = world;
    }

    /** A villager passing through holds it open for that moment. */
    public boolean isPassable(Point door) {
        return world.doors.isOpen(door) || world.villagers.at(door).isPresent();
    }

    /** Homes are locked while empty, and almost everywhere at night. From inside, a door always opens. */
    public boolean isLocked(Point door) {
        Village village = world.village;
        if (village.terrain().at(door) == Tile.GATE) {
            return !isPassable(door) && !world.doors.isUnlocked(door);
        }
        Optional<Place> house = Lists.first(
                village.places(),
                place -> place.building() != null && place.building().door().equals(door));
        if (house.isEmpty()
                || isPassable(door)
                || world.doors.isUnlocked(door)
                || house.get().encloses(world.detective.at())) {
            return false;
        }
        Place place = house.get();
        if (place.id().equals(village.victim().home())
                || place.id().equals(village.constable().home())
                || place.kind().equals("church")) {
            return false;
        }
        return world.clock.now().isBedtime()
                || (!place.isPublic()
                        && !Lists.any(
                                village.living(),
                                person -> place.encloses(
                                        world.villagers.of(person.id()).at())));
    }
}
