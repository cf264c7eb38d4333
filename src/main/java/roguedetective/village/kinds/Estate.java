package roguedetective.village.kinds;

import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;

/** A great house in a walled park, with an avenue, a lake and a temple. The village keeps to the road outside. */
final class Estate {
    private Estate() {}

    static void draw(Parish parish) {
        int axis = parish.dice.between(62, 74);
        Rect park = parish.block(18, 0, 132, 23);
        parish.ground.claim(park);
        List<Point> stream = parish.river(
                1,
                parish.at(116, -2),
                parish.at(114, 12),
                parish.near(124, 24),
                parish.at(126, 34),
                parish.near(122, 48),
                parish.at(128, 64));
        parish.patch(parish.near(110, 12), 13, 4, Tile.WATER);
        parish.ground.fill(parish.block(axis - 20, 7, axis + 20, 13), Tile.LAWN);
        parish.shell(parish.block(axis - 15, 1, axis + 15, 5), 5);
        for (int side : List.of(-1, 1)) {
            parish.shell(parish.block(axis + 15 * side, 1, axis + 23 * side, 8), 8);
            for (int y = 14; y < 23; y += 2) {
                parish.ground.put(parish.at(axis + 4 * side, y), Tile.TREE);
            }
            parish.ground.fill(parish.block(axis + 8 * side, 7, axis + 13 * side, 7), Tile.FLOWERS);
            parish.ground.fill(parish.block(axis + 8 * side, 12, axis + 18 * side, 12), Tile.FLOWERS);
        }
        List<Point> street = parish.street(
                "the Street",
                Tile.COBBLES,
                parish.at(axis - 20, 34),
                parish.at(axis, 33),
                parish.near(96, 34),
                parish.at(118, 34));
        parish.bridgeToTheWood(parish.road(Tile.ROAD, parish.at(118, 34), parish.at(133, 34), parish.near(143, 37)));
        List<Point> avenue = parish.road(Tile.ROAD, parish.at(axis, 33), parish.at(axis, 12));
        parish.name("the avenue", avenue);
        List<Point> west = parish.lane(street.get(0), parish.near(26, 35), parish.at(0, 32));
        Point fork = parish.near(axis, 51);
        parish.lane(Parish.nearest(street, parish.at(110, 34)), parish.near(108, 46), parish.near(90, 51), fork);
        parish.lane(fork, parish.near(42, 52), parish.near(22, 48), Parish.nearest(west, parish.at(16, 34)));
        parish.lane(fork, Parish.nearest(street, parish.at(axis + 2, 34)));
        parish.waterside("the lake", stream, parish.at(108, 14), avenue);
        parish.place("the great lawn", "on", "green", parish.at(axis, 9));
        parish.light(parish.at(axis, 9));

        Point temple = parish.at(30, 16);
        parish.footpath(parish.at(axis, 19), parish.at(48, 19), parish.at(38, 18));
        parish.enclose(parish.block(20, 10, 40, 21), Tile.FENCE);
        parish.shell(parish.block(26, 11, 34, 13), 2);
        parish.place("the temple", "at", "folly", temple);
        parish.enclose(park, Tile.PARAPET);
        parish.dice
                .some(Lists.where(park.points(), point -> parish.ground.at(point) == Tile.MEADOW), 36)
                .forEach(point -> parish.ground.put(point, Tile.TREE));
        parish.centre = parish.at(axis, 38);
        parish.terraces = 3;
    }
}
