package roguedetective.play.errand;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.grid.Sight;
import roguedetective.play.known.View;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;

/** Chooses somewhere out of doors to crouch, from which a spot can be watched. */
record Lair(View view) {
    /** In columns: near enough to overhear, and not to be trodden on. */
    private static final int NEAREST = 5;

    private static final int FURTHEST = 10;
    private static final int AT_A_PINCH = 17;

    /** The nearest that has cover and a clear view. Failing that it is where the detective is. */
    Point watching(Point spot) {
        Terrain terrain = view.village().terrain();
        Sight sight = Sight.from(spot, AT_A_PINCH, (x, y) -> terrain.at(x, y).isOpaque());
        Paths.Field steps = view.senses().paths().to(view.at());
        List<Point> lairs = Lists.where(
                sight.reach().points(),
                point -> sight.sees(point)
                        && steps.steps(point) != Paths.UNREACHABLE
                        && terrain.at(point).isOpenToAll()
                        && !List.of(Tile.FLOOR, Tile.DOOR, Tile.STAIRS_DOWN).contains(terrain.at(point))
                        && point.apparentSquare(spot) >= NEAREST * NEAREST
                        && view.field().isCover(point));
        return lairs.isEmpty()
                ? view.at()
                : Lists.least(
                        lairs,
                        point -> steps.steps(point)
                                + (point.apparentSquare(spot) > FURTHEST * FURTHEST ? 2 * AT_A_PINCH : 0));
    }
}
