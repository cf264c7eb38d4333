package roguedetective.village.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.Names;
import roguedetective.village.ground.Site;

/** A village while its plan is being drawn. A plan gives its points one way round, and the parish may turn them over. */
final class Parish {
    /** As a plan has it. On the ground it is stretched, to give the buildings room. */
    static final int WIDTH = 156;

    static final int HEIGHT = 62;

    final Ground ground;
    final Dice dice;
    final List<Site> sites = new ArrayList<>();
    final List<Point> lamps = new ArrayList<>();
    /** The cells of the roads that may be built along. */
    final List<Point> frontage = new ArrayList<>();

    /** What the plan asks of the builders. */
    Point centre;

    Optional<Point> mill = Optional.empty();
    int terraces;

    private final Names names;
    private final boolean mirrored;
    private final boolean inverted;

    Parish(int width, Names names, Dice dice) {
        ground = new Ground(width, HEIGHT, Tile.MEADOW);
        centre = ground.bounds.centre();
        this.names = names;
        this.dice = dice;
        mirrored = dice.percent(50);
        inverted = dice.percent(50);
    }

    Point at(int x, int y) {
        return new Point(mirrored ? ground.bounds.right() - stretched(x) : stretched(x), inverted ? HEIGHT - 2 - y : y);
    }

    private int stretched(int columns) {
        return columns * ground.bounds.right() / (WIDTH - 1);
    }

    /** Somewhere about there. */
    Point near(int x, int y) {
        return at(x + dice.between(-4, 4), y + dice.between(-2, 2));
    }

    /** By two opposite corners. */
    Rect block(int x, int y, int otherX, int otherY) {
        Point one = at(x, y);
        Point other = at(otherX, otherY);
        return new Rect(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.abs(one.x() - other.x()) + 1,
                Math.abs(y - otherY) + 1);
    }

    /** A road with houses along it, and a name from the list. */
    List<Point> lane(Point... through) {
        return street(names.draw("lanes"), Tile.ROAD, through);
    }

    List<Point> street(String name, Tile surface, Point... through) {
        List<Point> line = road(surface, through);
        frontage.addAll(line);
        name(name, line);
        return line;
    }

    /** Makes a place of a stretch of road. */
    void name(String name, List<Point> line) {
        Point anchor = line.get(line.size() / 2);
        sites.add(Site.outdoors(
                name,
                "in",
                "lane",
                anchor,
                Lists.where(line, point -> (point.x() + point.y()) % 3 == 0 || point.equals(anchor))));
    }

    /** One with no name, and nothing built on it. */
    List<Point> road(Tile surface, Point... through) {
        List<Point> line = Curve.through(List.of(through));
        for (int at = 0; at < line.size(); at++) {
            Point here = line.get(at);
            Point ahead = line.get(Math.min(line.size() - 1, at + 2));
            Point behind = line.get(Math.max(0, at - 2));
            boolean across = Math.abs(ahead.x() - behind.x()) > Math.abs(ahead.y() - behind.y());
            (across ? new Rect(here.x(), here.y(), 1, 2) : new Rect(here.x() - 1, here.y(), 3, 1))
                    .points()
                    .forEach(point -> pave(point, surface));
        }
        return line;
    }

    void footpath(Point... through) {
        Curve.through(List.of(through)).forEach(point -> pave(point, Tile.PATH));
    }

    private void pave(Point point, Tile surface) {
        Tile under = ground.at(point);
        if (under == Tile.WATER) {
            ground.put(point, Tile.BRIDGE);
        } else if (!under.isRoadway() || (under == Tile.PATH && surface != Tile.PATH)) {
            ground.put(point, surface);
        }
    }

    /** So many columns wide on either side, and half as many rows. Gives its course. */
    List<Point> river(int reach, Point... through) {
        List<Point> course = Curve.through(List.of(through));
        course.forEach(point -> ground.fill(Rect.around(point, reach, (reach + 1) / 2), Tile.WATER));
        return course;
    }

    /** The cells of an oval. */
    static List<Point> oval(Point middle, int across, int down) {
        return Lists.where(Rect.around(middle, across, down).points(), point -> {
            long dx = (point.x() - middle.x()) * (2L * down + 1);
            long dy = (point.y() - middle.y()) * (2L * across + 1);
            long edge = (2L * across + 1) * (2L * down + 1);
            return 4 * (dx * dx + dy * dy) <= edge * edge;
        });
    }

    void patch(Point middle, int across, int down, Tile tile) {
        oval(middle, stretched(across), down).forEach(point -> ground.put(point, tile));
    }

    /** Round the edge of an area, but for where a road or water crosses it. */
    void enclose(Rect area, Tile boundary) {
        Rect inside = area.grown(-1, -1);
        Lists.where(
                        area.points(),
                        point -> !inside.contains(point)
                                && !ground.at(point).isRoadway()
                                && ground.at(point) != Tile.WATER)
                .forEach(point -> ground.put(point, boundary));
    }

    /** A place out of doors, with room to stand about in it. */
    void place(String name, String preposition, String kind, Point anchor) {
        Rect room = Rect.around(anchor, 4, 2);
        Lists.where(room.points(), point -> ground.at(point) == Tile.MEADOW || ground.at(point) == Tile.TREE)
                .forEach(point -> ground.put(point, Tile.GRASS));
        ground.claim(room);
        sites.add(
                Site.outdoors(name, preposition, kind, anchor, List.of(anchor.plus(-5, 0), anchor, anchor.plus(5, 0))));
    }

    /** A small green beside a road. */
    void green(String name, Point middle) {
        Lists.where(oval(middle, 9, 3), point -> ground.isFree(point.x(), point.y()))
                .forEach(point -> ground.put(point, Tile.LAWN));
        place(name, "on", "green", middle);
        ground.put(middle.plus(-7, 0), Tile.TREE);
        light(middle);
    }

    /** Names the one bridge, which is on this road, and plants the wood at the road's far end. */
    void bridgeToTheWood(List<Point> road) {
        List<Point> span = Lists.where(road, point -> ground.at(point) == Tile.BRIDGE);
        Point middle = span.get(span.size() / 2);
        sites.add(Site.outdoors("the bridge", "on", "bridge", middle, List.of(middle)));
        light(span.get(0));
        Point clearing = road.get(road.size() - 1);
        for (Point point : oval(clearing, 15, 9)) {
            if (ground.isFree(point.x(), point.y())) {
                ground.put(point, dice.percent(34) ? Tile.TREE : Tile.MEADOW);
            }
        }
        place(names.draw("woods"), "in", "wood", clearing);
    }

    /** The cell of a line that is nearest to a point. */
    static Point nearest(List<Point> line, Point to) {
        return Lists.least(line, to::apparentSquare);
    }

    /** A place by the water, on this side of it, and the path there from a road. */
    void waterside(String name, List<Point> course, Point wish, List<Point> road) {
        Point from = nearest(road, wish);
        List<Point> way = Curve.through(List.of(from, nearest(course, wish))).stream()
                .takeWhile(
                        point -> !Lists.any(Rect.around(point, 2, 1).points(), each -> ground.at(each) == Tile.WATER))
                .toList();
        way.forEach(point -> pave(point, Tile.PATH));
        Point bank = way.isEmpty() ? from : way.get(way.size() - 1);
        Lists.where(Rect.around(bank, 4, 2).points(), point -> ground.at(point) == Tile.PATH)
                .forEach(point -> ground.put(point, Tile.GRASS));
        place(name, "at", "water", bank);
    }

    void light(Point near) {
        Lists.first(
                        List.of(
                                near.plus(1, -1),
                                near.plus(1, 2),
                                near.plus(-2, -1),
                                near.plus(-2, 2),
                                near.plus(3, -2),
                                near.plus(-3, -2)),
                        spot -> List.of(Tile.MEADOW, Tile.GRASS, Tile.LAWN).contains(ground.at(spot)))
                .ifPresent(this::lamp);
    }

    void lamp(Point spot) {
        ground.put(spot, Tile.LAMP);
        lamps.add(spot);
    }

    /** A building that is only scenery, of so many bays. */
    void shell(Rect walls, int bay) {
        ground.claim(walls.grown(1, 1));
        ground.fill(walls, Tile.WALL);
        Lists.where(
                        walls.grown(-1, -1).points(),
                        point -> (point.x() - walls.x()) % bay != 0 || walls.right() - point.x() < 3)
                .forEach(point -> ground.put(point, Tile.ROOF));
        for (int x = walls.x() + bay / 2; x < walls.right(); x += bay) {
            ground.put(new Point(x, walls.y()), Tile.WINDOW);
            ground.put(new Point(x, walls.bottom()), Tile.WINDOW);
        }
    }
}
