package roguedetective.village.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Point;
import roguedetective.village.Building;

/** A place while the village is being laid out, before it has an id, a code and seats out of doors. */
public record Site(
        String name,
        String preposition,
        String kind,
        Point anchor,
        List<Point> seats,
        List<Point> spine,
        @Nullable Building building) {
    public static Site outdoors(String name, String preposition, String kind, Point anchor, List<Point> spine) {
        return new Site(name, preposition, kind, anchor, List.of(), spine, null);
    }
}
