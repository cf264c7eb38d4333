package roguedetective.village.build;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Dice;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.Names;
import roguedetective.village.ground.Site;

/** Lays the stream and the crooked lanes, and names them. */
final class Lanes {
    /** A lane that runs across the map, two cells wide; {@code tops} has its upper row at each x from {@code west}. */
    record Street(int west, List<Integer> tops) {
        int east() {
            return west + tops.size() - 1;
        }

        int top(int x) {
            return tops.get(Math.max(0, Math.min(tops.size() - 1, x - west)));
        }
    }

    static final int SPACING = 16;

    final List<Street> streets = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();
    final List<Point> lamps = new ArrayList<>();
    private final List<Integer> stream = new ArrayList<>();
    private final Ground ground;
    private final Names names;
    private final Dice dice;
    private final boolean streamIsEast;

    Lanes(Ground ground, Names names, Dice dice) {
        this.ground = ground;
        this.names = names;
        this.dice = dice;
        streamIsEast = dice.percent(50);
        int width = ground.bounds.width();
        int bank = dice.between(25, 30);
        layStream(streamIsEast ? width - bank : bank);
        int west = streamIsEast ? dice.between(6, 12) : bank + dice.between(10, 14);
        int east = streamIsEast ? width - bank - dice.between(10, 14) : width - dice.between(8, 14);
        int count = ground.bounds.height() / SPACING;
        for (int i = 0; i < count; i++) {
            boolean high = i == count / 2;
            layStreet(
                    high ? 0 : west - dice.between(1, 4),
                    high ? width - 1 : east + dice.between(3, 5),
                    12 + i * SPACING);
        }
        for (Street street : streets) {
            nameStreet(street, west, east);
        }
        for (int i = 1; i < count; i++) {
            joinStreets(streets.get(i - 1), streets.get(i), west, east);
        }
        nameBridge();
    }

    Street highStreet() {
        return streets.get(streets.size() / 2);
    }

    /** The cell of the village's own bank, a little back from the water, on this row. */
    Point bankAt(int y) {
        return new Point(stream.get(y) + (streamIsEast ? -3 : 5), y);
    }

    /** A point on this row in the middle of the land over the water. */
    Point farSideAt(int y) {
        return new Point(streamIsEast ? ground.bounds.width() - 12 : 12, y);
    }

    void light(Point near) {
        for (Point spot : List.of(near.plus(1, -1), near.plus(1, 2), near.plus(-2, -1), near.plus(-2, 2))) {
            if (ground.at(spot) == Tile.GRASS || ground.at(spot) == Tile.LAWN) {
                ground.put(spot, Tile.LAMP);
                lamps.add(spot);
                return;
            }
        }
    }

    private void layStream(int middle) {
        int x = middle;
        int drift = 0;
        for (int y = 0; y < ground.bounds.height(); y++) {
            if (dice.percent(35)) {
                drift = dice.between(-1, 1);
            }
            x = Math.max(middle - 3, Math.min(middle + 3, x + drift));
            stream.add(x);
            ground.fill(new Rect(x, y, dice.percent(25) ? 4 : 3, 1), Tile.WATER);
        }
    }

    private void layStreet(int west, int east, int middle) {
        List<Integer> tops = new ArrayList<>();
        int y = middle + dice.between(-1, 1);
        int bend = west + dice.between(8, 20);
        for (int x = west; x <= east; x++) {
            if (x >= bend && Math.abs(x - stream.get(y)) > 8) {
                pave(new Rect(x, y, 2, 2));
                y += y == middle ? 2 * dice.below(2) - 1 : Integer.signum(middle - y);
                bend = x + dice.between(9, 22);
            }
            tops.add(y);
            pave(new Rect(x, y, 1, 2));
        }
        streets.add(new Street(west, tops));
    }

    private void nameStreet(Street street, int west, int east) {
        int parts = Math.max(2, (east - west) / 45);
        int highPart = street.west() == 0 ? dice.below(parts) : -1;
        for (int part = 0; part < parts; part++) {
            int from = west + (east - west) * part / parts;
            int to = west + (east - west) * (part + 1) / parts;
            List<Point> spine = new ArrayList<>();
            for (int x = from + 2; x < to; x += 4) {
                spine.add(new Point(x, street.top(x)));
            }
            Point anchor = spine.get(spine.size() / 2);
            sites.add(Site.outdoors(
                    part == highPart ? "the High Street" : names.draw("lanes"), "in", "lane", anchor, spine));
        }
    }

    /** Two cross lanes at least, so that there is always another way round; one has a name of its own. */
    private void joinStreets(Street upper, Street lower, int west, int east) {
        int middle = (west + east) / 2 + dice.between(-8, 8);
        boolean westward = dice.percent(50);
        layCrossLane(upper, lower, middle);
        List<Point> spine = layCrossLane(upper, lower, westward ? west + 1 : east - 1);
        if (dice.percent(50)) {
            layCrossLane(upper, lower, westward ? east - 1 : west + 1);
        }
        sites.add(Site.outdoors(
                names.draw("lanes"), "in", "lane", spine.get(spine.size() / 2), spine.subList(2, spine.size() - 2)));
    }

    private List<Point> layCrossLane(Street upper, Street lower, int middle) {
        List<Point> spine = new ArrayList<>();
        int x = middle;
        for (int y = upper.top(middle) + 1; y <= lower.top(middle); y++) {
            if (dice.percent(25)) {
                x = Math.max(middle - 2, Math.min(middle + 2, x + dice.between(-1, 1)));
            }
            pave(new Rect(x - 1, y, 3, 1));
            spine.add(new Point(x, y));
        }
        return spine;
    }

    private void nameBridge() {
        Street high = highStreet();
        int y = high.top(stream.get(high.top(ground.bounds.width() / 2)));
        Point middle = new Point(stream.get(y) + 1, y);
        ground.fill(new Rect(middle.x() - 3, y, 7, 2), Tile.BRIDGE);
        sites.add(Site.outdoors("the bridge", "on", "bridge", middle, List.of(middle, farSideAt(y))));
    }

    private void pave(Rect area) {
        for (Point point : area.points()) {
            ground.put(
                    point, ground.at(point) == Tile.WATER || ground.at(point) == Tile.BRIDGE ? Tile.BRIDGE : Tile.ROAD);
        }
    }
}
