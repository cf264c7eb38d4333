package roguedetective.village.kinds;

import java.util.List;
import roguedetective.grid.Point;
import roguedetective.village.Tile;

/** Straight terraces between a railway and a canal, with sidings over the level crossing. */
final class RailwayHalt {
    private RailwayHalt() {}

    static void draw(Parish parish) {
        int canal = parish.dice.between(124, 130);
        int crossing = parish.dice.between(42, 54);
        List<Point> cut = parish.river(
                1, parish.at(canal, -2), parish.at(canal, 30), parish.at(canal - 2, 46), parish.at(canal - 12, 64));
        parish.ground.fill(parish.block(0, 11, Parish.WIDTH - 1, 12), Tile.RAILS);
        Curve.through(List.of(parish.at(crossing + 44, 10), parish.at(crossing + 34, 8), parish.at(crossing + 8, 8)))
                .forEach(point -> parish.ground.put(point, Tile.RAILS));
        Curve.through(List.of(parish.at(crossing + 34, 8), parish.at(crossing + 26, 2), parish.at(crossing - 2, 2)))
                .forEach(point -> parish.ground.put(point, Tile.RAILS));
        parish.shell(parish.block(crossing - 22, 3, crossing - 8, 7), 14);
        parish.ground.fill(parish.block(crossing + 8, 13, crossing + 44, 15), Tile.BOARDS);
        parish.shell(parish.block(crossing + 30, 16, crossing + 42, 19), 6);
        parish.lamp(parish.at(crossing + 22, 15));
        parish.place("the halt", "at", "platform", parish.at(crossing + 20, 14));

        List<Point> station =
                parish.street("Station Road", Tile.COBBLES, parish.at(crossing, 28), parish.at(canal - 8, 28));
        parish.bridgeToTheWood(
                parish.road(Tile.ROAD, parish.at(canal - 8, 28), parish.at(canal + 6, 28), parish.near(144, 31)));
        parish.road(Tile.ROAD, parish.at(crossing + 18, 16), parish.at(crossing + 18, 28));
        parish.lane(parish.at(crossing, 28), parish.near(24, 27), parish.at(0, 23));
        List<Point> down = parish.lane(parish.at(crossing, 14), parish.at(crossing, 30), parish.near(crossing - 4, 48));
        parish.road(Tile.ROAD, parish.at(crossing, 14), parish.at(crossing, 5));
        parish.place("the sidings", "in", "sidings", parish.at(crossing + 6, 5));
        Point corner = down.get(down.size() - 1);
        List<Point> row = parish.street(
                "Railway Terrace",
                Tile.ROAD,
                corner,
                parish.at(70, 48),
                parish.at(100, 48),
                parish.near(106, 40),
                Parish.nearest(station, parish.at(108, 28)));
        parish.lane(corner, parish.near(26, 46), parish.near(8, 50));
        parish.waterside("the canal lock", cut, parish.at(canal, 42), row);
        parish.green("the green", parish.at(crossing - 13, 37));
        parish.centre = parish.at(crossing + 22, 32);
        parish.terraces = 10;
    }
}
