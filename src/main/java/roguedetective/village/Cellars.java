package roguedetective.village;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;

/**
 * What lies under the village. It is drawn on the same terrain as the streets, {@code drop} rows
 * further down, so that one grid serves both and a stair is a jump of that many rows.
 *
 * @param midway a spot in the tunnel itself, between the first two stairs
 * @param vaults dead ends off the tunnel; nothing that a proof needs is ever in one
 */
public record Cellars(int drop, List<Stair> stairs, Point midway, List<Rect> vaults) {
    /** A way down, by its head in a building. */
    public record Stair(PlaceId place, Point head) {}

    public boolean isBelow(Point point) {
        return point.y() >= drop;
    }

    /** The same spot on the other level. */
    public Point across(Point point) {
        return point.plus(0, isBelow(point) ? -drop : drop);
    }

    public List<PlaceId> entrances() {
        return Lists.map(stairs, Stair::place);
    }

    public Optional<Stair> stairIn(PlaceId place) {
        return Lists.first(stairs, stair -> stair.place.equals(place));
    }
}
