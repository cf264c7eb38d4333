package roguedetective.village.kinds;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import roguedetective.grid.Dice;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Building;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Site;

/** Finds each building a plot by a road, and then fills the gaps with terraces that are only scenery. */
final class Plots {
    /** The ground that a building takes, which lies {@code back} from its road: +1 for south. */
    private record Plot(Rect area, int back) {
        int frontRow() {
            return back > 0 ? area.y() : area.bottom();
        }

        int backRow() {
            return back > 0 ? area.bottom() : area.y();
        }
    }

    private static final int GRAVEYARD = 11;
    private static final int BAY = 5;
    private static final int FURTHEST_BACK = 12;
    private static final int ON_THE_STREET = 3;

    private static final int SETBACK_COST = 250;

    private final Parish parish;
    private final Ground ground;
    private final Dice dice;

    Plots(Parish parish) {
        this.parish = parish;
        ground = parish.ground;
        dice = parish.dice;
    }

    /** Empty if there is no room. A church adds its churchyard to the parish. */
    Optional<Site> settle(House house, String name, String kind) {
        String grounds = house.plan().text("grounds");
        boolean enclosed = !grounds.equals("street") && !(kind.equals("cottage") && dice.percent(6 * parish.terraces));
        int side = enclosed ? 2 : 1;
        int front = enclosed ? 2 : 1;
        int yard = grounds.equals("graves") ? GRAVEYARD : 0;
        return find(wish(house, kind), house.width() + 2 * side + yard, house.depth() + front + 1, FURTHEST_BACK)
                .map(plot -> {
                    ground.claim(plot.area);
                    if (enclosed) {
                        garden(plot, yard == 0);
                    }
                    Site site = house.build(
                            ground,
                            name,
                            kind,
                            new Point(plot.area.x() + side, plot.frontRow() + front * plot.back),
                            plot.back);
                    Building building = Objects.requireNonNull(site.building());
                    layPath(building.doorstep(), plot.back);
                    if (yard > 0) {
                        churchyard(plot);
                    }
                    return site;
                });
    }

    /** A house is mostly somewhere between the middle of the village and its edge. */
    private Point wish(House house, String kind) {
        Point anywhere = dice.pick(parish.frontage);
        return parish.mill
                .filter(any -> kind.equals("mill"))
                .orElse(
                        house.plan().text("near").equals("centre")
                                ? parish.centre.plus(dice.between(-12, 12), dice.between(-4, 4))
                                : new Point((2 * anywhere.x() + parish.centre.x()) / 3, anywhere.y()));
    }

    private Optional<Plot> find(Point wish, int width, int depth, int setback) {
        Optional<Plot> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (Point road : parish.frontage) {
            int far = road.apparentSquare(wish);
            for (int gap = 0; gap < setback && far + SETBACK_COST * gap < least; gap++) {
                for (int back : List.of(1, -1)) {
                    Rect area = new Rect(
                            road.x() - width / 2, back > 0 ? road.y() + 2 + gap : road.y() - depth - gap, width, depth);
                    if (area.y() > 0
                            && area.bottom() < Parish.HEIGHT - 2
                            && ground.isFree(area)
                            && ground.isFree(new Rect(
                                    area.x(),
                                    back > 0 ? area.y() - gap + 1 : area.bottom(),
                                    width,
                                    Math.max(0, gap - 1)))) {
                        best = Optional.of(new Plot(area, back));
                        least = far + SETBACK_COST * gap;
                    }
                }
            }
        }
        return best;
    }

    private void garden(Plot plot, boolean flowers) {
        Tile boundary = dice.pick(flowers ? List.of(Tile.FENCE, Tile.HEDGE, Tile.HEDGE) : List.of(Tile.PARAPET));
        for (Point point : plot.area.points()) {
            boolean edge = point.y() == plot.frontRow() || point.x() == plot.area.x() || point.x() == plot.area.right();
            ground.put(
                    point,
                    edge && (boundary != Tile.FENCE || point.y() == plot.frontRow())
                            ? boundary
                            : flowers && dice.percent(Math.abs(point.y() - plot.frontRow()) == 1 ? 22 : 5)
                                    ? Tile.FLOWERS
                                    : Tile.GRASS);
        }
    }

    private void churchyard(Plot plot) {
        Rect yard = new Rect(plot.area.right() - GRAVEYARD, plot.area.y() + 1, GRAVEYARD, plot.area.height() - 2);
        Point anchor = new Point(yard.centre().x(), plot.frontRow() + 3 * plot.back);
        for (Point point : yard.points()) {
            if ((point.x() - anchor.x()) % 2 == 0
                    && (point.y() - anchor.y()) % 2 != 0
                    && point.x() != anchor.x()
                    && dice.percent(70)) {
                ground.put(point, Tile.GRAVE);
            }
        }
        layPath(anchor, plot.back);
        parish.lamp(new Point(anchor.x() + 1, plot.frontRow() + plot.back));
        parish.sites.add(Site.outdoors("the churchyard", "in", "churchyard", anchor, List.of(anchor)));
    }

    private void layPath(Point from, int back) {
        Point at = from;
        for (int laid = 0;
                laid < FURTHEST_BACK + ON_THE_STREET
                        && !ground.at(at).isRoadway()
                        && (laid < ON_THE_STREET + 1 || ground.at(at).isPassable())
                        && ground.at(at) != Tile.WATER;
                laid++) {
            ground.put(at, Tile.PATH);
            at = at.plus(0, -back);
        }
    }

    /** Each has its yards behind it and a back way behind those, if there is room. The longest go in first. */
    void terraces() {
        int built = 0;
        for (int bays = 5; bays > 0; bays--) {
            for (int depth : List.of(8, 6)) {
                int wanted = bays == 1 ? parish.terraces + 5 : parish.terraces;
                for (; built < wanted; built++) {
                    Optional<Plot> plot = find(parish.centre, bays * BAY + 3, depth, ON_THE_STREET);
                    if (plot.isEmpty()) {
                        break;
                    }
                    terrace(plot.get(), depth > BAY + 1);
                }
            }
        }
    }

    private void terrace(Plot plot, boolean yards) {
        Rect area = plot.area;
        ground.claim(area);
        parish.shell(
                new Rect(area.x() + 1, plot.back > 0 ? area.y() + 1 : area.bottom() - 4, area.width() - 2, 4), BAY);
        for (int x = area.x(); yards && x <= area.right(); x++) {
            ground.put(new Point(x, plot.backRow()), Tile.PATH);
            if (x > area.x() && x < area.right()) {
                int across = (x - area.x() - 1) % BAY;
                ground.put(new Point(x, plot.backRow() - plot.back), across == 2 ? Tile.GRASS : Tile.FENCE);
                ground.put(
                        new Point(x, plot.backRow() - 2 * plot.back),
                        across == 0 ? Tile.FENCE : dice.percent(30) ? Tile.CROP : Tile.GRASS);
            }
        }
        if (yards) {
            ground.fill(new Rect(area.x(), area.y(), 1, area.height()), Tile.PATH);
        }
    }
}
