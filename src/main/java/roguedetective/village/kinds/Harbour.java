package roguedetective.village.kinds;

import java.util.List;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;

/** Terraces climb from a cobbled quay, inside two piers. A causeway runs out to an island, and a creek fills a tide pond. */
final class Harbour {
    private Harbour() {}

    static void draw(Parish parish) {
        for (Point shore : Curve.through(List.of(
                parish.near(-6, 40),
                parish.near(18, 42),
                parish.at(42, 45),
                parish.at(100, 45),
                parish.near(128, 44),
                parish.near(162, 39)))) {
            int beach = parish.at(0, 1).y() - parish.at(0, 0).y();
            for (int out = -2; out < Parish.HEIGHT / 2; out++) {
                parish.ground.put(shore.plus(0, out * beach), out < 0 ? Tile.SAND : Tile.WATER);
            }
        }
        List<Point> creek = parish.river(
                1,
                parish.at(128, -2),
                parish.near(124, 10),
                parish.at(126, 22),
                parish.near(123, 34),
                parish.at(124, 48));
        parish.patch(Parish.nearest(creek, parish.at(124, 34)), 6, 2, Tile.WATER);
        parish.ground.fill(parish.block(42, 45, 102, 50), Tile.WATER);
        parish.ground.fill(parish.block(42, 41, 102, 44), Tile.COBBLES);
        int mouth = parish.dice.between(64, 80);
        for (Rect pier : List.of(
                parish.block(44, 45, 46, 54),
                parish.block(44, 53, mouth - 6, 54),
                parish.block(98, 45, 100, 54),
                parish.block(mouth + 6, 53, 100, 54),
                parish.block(mouth - 1, 45, mouth, 48))) {
            parish.ground.fill(pier, Tile.BOARDS);
        }
        parish.lamp(parish.at(mouth - 6, 53));
        parish.lamp(parish.at(74, 41));
        parish.place("the wharf", "on", "quay", parish.at(72, 43));
        parish.frontage.addAll(parish.road(Tile.COBBLES, parish.at(42, 41), parish.at(102, 41)));

        List<Point> fore = parish.street(
                "Fore Street",
                Tile.COBBLES,
                parish.near(34, 26),
                parish.near(58, 26),
                parish.near(84, 25),
                parish.at(116, 22));
        parish.bridgeToTheWood(parish.road(Tile.ROAD, parish.at(116, 22), parish.at(133, 22), parish.near(143, 19)));
        List<Point> top = parish.lane(
                parish.at(0, 7),
                parish.near(26, 10),
                parish.near(56, 10),
                parish.near(86, 9),
                parish.near(108, 11),
                Parish.nearest(fore, parish.at(112, 22)));
        List<Point> cliff = parish.lane(
                Parish.nearest(top, parish.at(20, 10)),
                parish.near(20, 20),
                fore.get(0),
                parish.near(32, 35),
                parish.at(42, 41));
        int steps = parish.dice.between(60, 80);
        parish.lane(parish.at(steps, 41), parish.at(steps + 1, 34), Parish.nearest(fore, parish.at(steps, 26)));
        parish.footpath(Parish.nearest(fore, parish.at(steps + 6, 26)), Parish.nearest(top, parish.at(steps + 6, 10)));
        parish.lane(parish.at(102, 41), parish.near(106, 34), Parish.nearest(fore, parish.at(104, 24)));
        parish.waterside("the tide pond", creek, parish.at(124, 34), parish.frontage);
        parish.green(
                "the drying green",
                Parish.nearest(cliff, parish.at(20, 24)).plus(parish.at(0, 0).x() == 0 ? -8 : 8, 0));

        Point island = parish.near(18, 54);
        parish.patch(island, 10, 3, Tile.SAND);
        parish.patch(island, 7, 2, Tile.MEADOW);
        parish.footpath(
                Parish.nearest(cliff, parish.at(30, 36)),
                parish.at(26, 44),
                island.plus(0, parish.at(0, 0).y() == 0 ? -3 : 3));
        parish.place("Gull Island", "on", "island", island);
        parish.centre = parish.at(72, 33);
        parish.terraces = 12;
    }
}
