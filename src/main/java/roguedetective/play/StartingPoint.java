package roguedetective.play;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.Brief;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Where the detective stands when a case opens. */
final class StartingPoint {
    /** So that someone trying the movement keys does not walk into a conversation. */
    private static final int ELBOW_ROOM = 8;

    private StartingPoint() {}

    /** As near the scene as the ways allow, and to the east of it if they can. */
    static Point of(Brief brief) {
        // Scripts count on where a classic case, which has no opening of its own, begins.
        List<Point> ways = brief.opening().isEmpty() ? lane(brief) : approaches(brief);
        Place found = brief.village().place(brief.bodyFound());
        Point front = found.front();
        return ways.isEmpty()
                ? found.anchor()
                : Lists.least(ways, point -> front.apparentSquare(point) + (point.x() < front.x() ? 200 : 0));
    }

    /** Out in the lane, a little way from the body. */
    private static List<Point> lane(Brief brief) {
        Village village = brief.village();
        List<Point> road = Lists.where(
                Rect.around(village.place(brief.bodyFound()).front(), 12, 8).points(),
                point -> village.terrain().at(point) == Tile.ROAD && point.stepsTo(brief.body()) > 2);
        List<Place> outdoors = village.outdoors();
        road.removeIf(point ->
                Lists.any(outdoors, place -> Rect.around(place.anchor(), 5, 3).contains(point)));
        return road;
    }

    /** On a lane, or on the track to a wood, short of those who stand over the body, and in nobody's spot. */
    private static List<Point> approaches(Brief brief) {
        Village village = brief.village();
        Place found = village.place(brief.bodyFound());
        List<Point> scene = List.of(
                brief.body(),
                found.seat(village.constable().id()),
                found.seat(village.doctor().id()));
        Set<Point> seats = new HashSet<>();
        village.places().forEach(place -> seats.addAll(place.seats()));
        return Lists.where(Rect.around(found.front(), 20, 14).points(), point -> {
            Tile tile = village.terrain().at(point);
            return (tile == Tile.ROAD || (tile == Tile.PATH && found.isOutdoors()))
                    && !seats.contains(point)
                    && !Lists.any(scene, there -> there.stepsTo(point) <= ELBOW_ROOM);
        });
    }
}
