package roguedetective.play.known;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.state.Doors;
import roguedetective.village.Cellars;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Where the detective is, in the terms of the map. */
public final class Surroundings {
    private final Village village;
    private final Senses senses;
    private final Doors doors;

    Surroundings(Village village, Senses senses, Doors doors) {
        this.village = village;
        this.senses = senses;
        this.doors = doors;
    }

    public boolean isBelow() {
        return village.cellars().isBelow(senses.at());
    }

    /** The detective's spot, or the ground over it. */
    public Point above() {
        return isBelow() ? village.cellars().across(senses.at()) : senses.at();
    }

    public Place place() {
        return village.placeAt(senses.at());
    }

    /** To the room. */
    public String whereabouts() {
        return isBelow()
                ? "Under " + place().name()
                : place().title()
                        + village.roomAt(senses.at())
                                .map(room -> ", " + room.name())
                                .orElse("");
    }

    public boolean isOpen(Point door) {
        return doors.isOpen(door);
    }

    public List<Point> doorsBeside() {
        return Lists.where(
                Lists.map(Direction.ALL, senses.at()::plus),
                point -> village.terrain().at(point) == Tile.DOOR
                        || village.terrain().at(point) == Tile.GATE);
    }

    public boolean isAtLockedDoor() {
        return Lists.any(doorsBeside(), senses::isLocked);
    }

    /** The nearest stairs seen on this level. */
    public Optional<Point> knownStairs() {
        Cellars cellars = village.cellars();
        return nearest(Lists.where(
                Lists.map(cellars.stairs(), stair -> isBelow() ? cellars.across(stair.head()) : stair.head()),
                point -> senses.hasSeen(point.x(), point.y())));
    }

    /** Where the nearest side passage not yet followed ends, for a player who cannot see it branch off. */
    public Optional<Point> unseenVault() {
        return nearest(Lists.where(
                Lists.map(village.cellars().vaults(), Rect::centre),
                end -> isBelow() && !senses.hasSeen(end.x(), end.y())));
    }

    private Optional<Point> nearest(List<Point> points) {
        return points.isEmpty() ? Optional.empty() : Optional.of(Lists.least(points, senses.at()::stepsTo));
    }
}
