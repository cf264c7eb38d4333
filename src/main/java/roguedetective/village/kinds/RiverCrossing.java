package roguedetective.village.kinds;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Point;
import roguedetective.village.Tile;

/** A wide river with an eyot in it, one long bridge, and a mill on its race. The village is all on one bank. */
final class RiverCrossing {
    private RiverCrossing() {}

    static void draw(Parish parish) {
        Point eyot = parish.at(parish.dice.between(26, 36), 15);
        parish.river(
                4,
                parish.near(-6, 24),
                eyot,
                parish.near(56, 13),
                parish.at(76, 12),
                parish.near(98, 12),
                parish.at(122, 14),
                parish.near(142, 26),
                parish.near(146, 44),
                parish.at(140, 66));
        parish.patch(eyot, 17, 6, Tile.WATER);
        parish.patch(eyot, 10, 2, Tile.MEADOW);
        List<Point> race =
                parish.river(0, parish.at(98, 14), parish.at(103, 20), parish.at(118, 21), parish.at(136, 23));
        parish.patch(parish.at(122, 21), 4, 1, Tile.WATER);

        List<Point> street = parish.street(
                "Bridge Street", Tile.COBBLES, parish.near(74, 50), parish.near(76, 36), parish.at(76, 19));
        parish.bridgeToTheWood(parish.road(Tile.ROAD, parish.at(76, 19), parish.at(76, 7), parish.near(84, 4)));
        Point cross = Parish.nearest(street, parish.at(76, 31));
        List<Point> millLane = parish.street(
                "Mill Lane", Tile.ROAD, cross, parish.at(94, 31), parish.at(112, 31), parish.near(128, 33));
        List<Point> west = parish.lane(cross, parish.near(56, 30), parish.near(34, 32), parish.near(12, 37));
        List<Point> back = parish.lane(
                street.get(0), parish.near(98, 49), parish.near(118, 46), millLane.get(millLane.size() - 1));
        parish.lane(street.get(0), parish.near(52, 50), parish.near(30, 48), Parish.nearest(west, parish.at(22, 35)));
        parish.road(Tile.ROAD, back.get(0), parish.at(70, 62));
        parish.waterside("the mill race", race, parish.at(124, 22), millLane);
        parish.green("the common", parish.near(58, 40));

        Point landing = Parish.nearest(west, eyot);
        parish.footpath(landing, eyot.plus(0, landing.y() > eyot.y() ? 2 : -2));
        parish.place("the eyot", "on", "eyot", eyot);
        parish.mill = Optional.of(parish.at(108, 26));
        parish.centre = cross;
        parish.terraces = 6;
    }
}
