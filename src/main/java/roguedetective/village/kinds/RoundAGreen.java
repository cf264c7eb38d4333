package roguedetective.village.kinds;

import java.util.List;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;

/** Houses face each other across a wide green with a pond, and the lanes run off from its corners. */
final class RoundAGreen {
    private RoundAGreen() {}

    static void draw(Parish parish) {
        int across = parish.dice.between(22, 28);
        int down = parish.dice.between(5, 6);
        Point middle = parish.at(64, 30);
        Point west = parish.at(62 - across, 30);
        Point east = parish.at(66 + across, 30);
        List<Point> stream = parish.river(
                1,
                parish.at(130, -2),
                parish.near(125, 14),
                parish.at(127, 30),
                parish.near(122, 46),
                parish.at(129, 63));
        parish.patch(middle, across + 1, down + 1, Tile.LAWN);
        List<Point> upper = parish.lane(
                west,
                parish.at(72 - across, 30 - down),
                parish.at(64, 28 - down),
                parish.at(56 + across, 30 - down),
                east);
        List<Point> lower = parish.lane(
                west,
                parish.at(72 - across, 30 + down),
                parish.at(64, 32 + down),
                parish.at(56 + across, 30 + down),
                east);
        List<Point> high = parish.street("the High Street", Tile.COBBLES, east, parish.at(104, 30), parish.at(119, 30));
        parish.bridgeToTheWood(parish.road(Tile.ROAD, parish.at(119, 30), parish.at(134, 30), parish.near(143, 27)));
        List<Point> out = parish.lane(west, parish.near(20, 29), parish.at(0, 33));
        parish.lane(
                Parish.nearest(upper, parish.at(44, 20)),
                parish.near(42, 13),
                parish.near(62, 10),
                parish.near(90, 11),
                parish.near(106, 16),
                Parish.nearest(high, parish.at(108, 30)));
        parish.lane(
                Parish.nearest(lower, parish.at(84, 40)),
                parish.near(88, 47),
                parish.near(72, 50),
                parish.near(48, 50));
        parish.waterside("the weir", stream, parish.near(122, 40), high);

        parish.patch(parish.at(64 + across / 2, 30), 5, 1, Tile.WATER);
        List.of(parish.near(70 - across, 30), parish.at(72, 32 - down), parish.at(54, 29 + down))
                .forEach(tree -> parish.ground.put(tree, Tile.TREE));
        parish.place("the green", "on", "green", parish.at(60, 30));
        parish.light(parish.at(60, 30));

        Rect field = parish.block(8, 39, 36, 49);
        parish.ground.fill(field, Tile.LAWN);
        parish.footpath(Parish.nearest(out, parish.at(24, 30)), parish.at(24, 40));
        parish.enclose(field, Tile.FENCE);
        parish.shell(parish.block(10, 45, 16, 48), 6);
        parish.place("the cricket field", "on", "field", parish.at(24, 43));
        parish.light(parish.at(24, 43));
        parish.centre = middle;
        parish.terraces = 4;
    }
}
