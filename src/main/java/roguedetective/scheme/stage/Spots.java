package roguedetective.scheme.stage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.casefile.Exhibit;
import roguedetective.grid.Dice;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.grid.Sight;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Finds each thing a cell of its own, where such a thing would be, and where anyone who comes to its place can see it. */
final class Spots {
    private static final int RANGE = 13;

    private final Village village;
    private final Terrain terrain;
    private final Dice dice;
    private final Set<Point> taken = new HashSet<>();
    private final Map<Point, List<Point>> inSight = new HashMap<>();
    private final Paths.Field streets;

    Spots(Village village, Paths paths, Point body, Dice dice) {
        this.village = village;
        this.dice = dice;
        terrain = village.terrain();
        streets = paths.to(body);
        taken.add(body);
        village.places().forEach(place -> taken.add(place.anchor()));
    }

    /** Empty if the place has nowhere that suits. */
    Optional<Point> apt(Exhibit.Outline shape, Place place, boolean indoors) {
        return take(
                place,
                indoors,
                point -> indoors
                        ? isClear(point) && isBeside(point, Tile.WALL)
                        : switch (shape) {
                            case BOAT -> terrain.at(point) == Tile.WATER && isOnTheWay(point);
                            case GAP, GATE ->
                                List.of(Tile.HEDGE, Tile.FENCE, Tile.PARAPET).contains(terrain.at(point))
                                        && isOnTheWay(point);
                            case LADDER ->
                                isClear(point)
                                        && (isBeside(point, Tile.WINDOW)
                                                || isBeside(point, Tile.WALL)
                                                || isBeside(point, Tile.PARAPET));
                            case WINDOW -> terrain.at(point) == Tile.WINDOW && isOnTheWay(point);
                            default -> isClear(point) && !terrain.at(point).isRoadway();
                        });
    }

    /** For a thing that must be there. */
    Point any(Exhibit.Outline shape, Place place, boolean indoors) {
        return apt(shape, place, indoors)
                .or(() -> take(place, indoors, this::isClear))
                .orElse(indoors ? place.anchor() : place.front());
    }

    /** For private business: somewhere off the road, with something near it for a watcher to be behind. */
    Point secluded(Place place) {
        return take(
                        place,
                        false,
                        point -> isClear(point)
                                && !terrain.at(point).isRoadway()
                                && Lists.any(
                                        Rect.around(point, 7, 3).points(),
                                        near -> near.apparentSquare(point) > 30
                                                && terrain.at(near).isCover()))
                .orElseGet(() -> any(Exhibit.Outline.ODDMENT, place, false));
    }

    private Optional<Point> take(Place place, boolean indoors, Predicate<Point> suits) {
        Point eye = indoors ? place.anchor() : place.front();
        List<Point> seen = inSight.computeIfAbsent(eye, key -> {
            Sight sight = Sight.from(eye, RANGE, (x, y) -> terrain.at(x, y).isOpaque());
            return Lists.where(
                    sight.reach().points(),
                    point -> sight.sees(point) && terrain.contains(point.x(), point.y()) && point.stepsTo(eye) > 1);
        });
        Optional<Point> spot = Lists.first(
                dice.shuffled(seen),
                point -> !taken.contains(point)
                        && suits.test(point)
                        && !isALongWayRound(point, eye)
                        && (indoors
                                ? place.encloses(point)
                                : village.roomAt(point).isEmpty())
                        && village.placeAt(point).isOutdoors() == (!indoors && !place.encloses(point)));
        spot.ifPresent(point -> taken.addAll(Rect.around(point, 1, 0).points()));
        return spot;
    }

    /** In sight, but over the water or behind a hedge. */
    private boolean isALongWayRound(Point point, Point eye) {
        return streets.steps(point) != Paths.UNREACHABLE
                && Math.abs(streets.steps(point) - streets.steps(eye)) > 2 * RANGE;
    }

    private boolean isClear(Point point) {
        Tile tile = terrain.at(point);
        return tile.isOpenToAll()
                && tile != Tile.DOOR
                && tile != Tile.STAIRS_DOWN
                && streets.steps(point) != Paths.UNREACHABLE;
    }

    private boolean isBeside(Point point, Tile tile) {
        return terrain.at(point.plus(0, 1)) == tile || terrain.at(point.plus(0, -1)) == tile;
    }

    /** Whether one can walk up to it without going indoors. */
    private boolean isOnTheWay(Point point) {
        return Lists.any(Direction.ALL, way -> isClear(point.plus(way)) && terrain.at(point.plus(way)) != Tile.FLOOR);
    }
}
