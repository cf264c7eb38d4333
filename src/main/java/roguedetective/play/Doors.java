package roguedetective.play;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Place;
import roguedetective.village.Tile;

/** Which doors are open, and which are locked. */
final class Doors {
    private final World world;

    Doors(World world) {
        this.world = world;
    }

    /** A villager passing through holds it open for that moment. */
    boolean isOpen(Point door) {
        return world.state.openDoors.contains(door) || world.villagers.at(door).isPresent();
    }

    Optional<Place> frontDoorOf(Point door) {
        return Lists.first(
                world.village.places(),
                place -> place.building() != null && place.building().door().equals(door));
    }

    /** Homes are locked while empty, and almost everywhere at night. From inside, a door always opens. */
    boolean isLocked(Point door) {
        Optional<Place> house = frontDoorOf(door);
        if (house.isEmpty()
                || isOpen(door)
                || world.state.unlockedDoors.contains(door)
                || isInside(world.state.at, house.get())) {
            return false;
        }
        Place place = house.get();
        if (place.id().equals(world.village.victim().home())
                || place.id().equals(world.village.constable().home())
                || place.kind().equals("church")) {
            return false;
        }
        return world.clock().isBedtime()
                || (!place.isPublic()
                        && !Lists.any(
                                world.village.living(), person -> isInside(world.villagers.of(person.id()).at, place)));
    }

    static boolean isInside(Point point, Place place) {
        return place.building() != null && place.building().covers(point);
    }

    List<Point> beside() {
        return Lists.where(
                Lists.map(Direction.ALL, world.state.at::plus),
                point -> world.village.terrain().at(point) == Tile.DOOR);
    }
}
