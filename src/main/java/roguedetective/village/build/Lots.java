package roguedetective.village.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.House;
import roguedetective.village.ground.Site;

/** Finds each building a plot beside a lane, and lays out its garden or yard. */
final class Lots {
    private record Lot(Rect area, int back) {
        int frontRow() {
            return back > 0 ? area.y() : area.bottom();
        }
    }

    private static final int YARD = 11;

    private final Ground ground;
    private final Lanes lanes;
    private final Dice dice;

    Lots(Ground ground, Lanes lanes, Dice dice) {
        this.ground = ground;
        this.lanes = lanes;
        this.dice = dice;
    }

    /** The building, and after it the churchyard if it has one; nothing if there is no room. */
    List<Site> settle(House house, String name, String kind) {
        String grounds = house.plan().get("grounds").oneOf(List.of("street", "garden", "graves"));
        boolean enclosed = !grounds.equals("street");
        int side = enclosed ? 3 : 1;
        int front = enclosed ? 2 : 1;
        int yard = grounds.equals("graves") ? YARD : 0;
        Point wish = switch (house.plan().get("near").oneOf(List.of("centre", "water", "anywhere"))) {
            case "centre" -> ground.bounds.centre();
            case "water" -> lanes.bankAt(ground.bounds.centre().y());
            default -> new Point(dice.below(ground.bounds.width()), dice.below(ground.bounds.height()));
        };
        List<Lot> lots = lots(house.width() + 2 * side + yard, house.depth() + front + 1);
        if (lots.isEmpty()) {
            return List.of();
        }
        Lot lot = Lists.least(lots, each -> each.area.centre().apparentSquare(wish));
        ground.claim(lot.area);
        if (enclosed) {
            enclose(lot, yard == 0);
        }
        Site site = house.build(
                ground, name, kind, new Point(lot.area.x() + side, lot.frontRow() + front * lot.back), lot.back);
        layPath(Objects.requireNonNull(site.building()).doorstep(), lot.back);
        return yard == 0 ? List.of(site) : List.of(site, churchyard(lot));
    }

    private List<Lot> lots(int width, int depth) {
        List<Lot> lots = new ArrayList<>();
        for (int tries = 0; tries < 400 * lanes.streets.size() && lots.size() < 6; tries++) {
            Lanes.Street street = dice.pick(lanes.streets);
            int x = dice.between(street.west(), street.east() - width);
            int back = dice.percent(50) ? 1 : -1;
            int nearest = street.top(x);
            for (int along = x - 2; along < x + width; along++) {
                nearest = back > 0 ? Math.max(nearest, street.top(along)) : Math.min(nearest, street.top(along));
            }
            Rect area = new Rect(x, back > 0 ? nearest + 2 : nearest - depth, width, depth);
            if (area.bottom() < ground.bounds.bottom() && ground.isFree(area.grown(1, 0))) {
                lots.add(new Lot(area, back));
            }
        }
        return lots;
    }

    private void enclose(Lot lot, boolean flowers) {
        Tile boundary = dice.percent(55) ? Tile.FENCE : Tile.HEDGE;
        for (Point point : lot.area.points()) {
            boolean side = point.x() == lot.area.x() || point.x() == lot.area.right();
            if (point.y() == lot.frontRow()
                    || (side && boundary == Tile.HEDGE && Math.abs(point.y() - lot.frontRow()) < 4)) {
                ground.put(point, boundary);
            } else if (flowers && dice.percent(Math.abs(point.y() - lot.frontRow()) == 1 ? 30 : 8)) {
                ground.put(point, Tile.FLOWERS);
            }
        }
    }

    private Site churchyard(Lot lot) {
        Rect yard = new Rect(lot.area.right() - YARD, lot.area.y() + 1, YARD, lot.area.height() - 2);
        Point anchor = new Point(yard.centre().x(), lot.frontRow() + 3 * lot.back);
        for (Point point : yard.points()) {
            if ((point.x() - anchor.x()) % 2 == 0
                    && (point.y() - anchor.y()) % 2 != 0
                    && point.x() != anchor.x()
                    && dice.percent(75)) {
                ground.put(point, Tile.GRAVE);
            }
        }
        layPath(anchor, lot.back);
        return Site.outdoors("the churchyard", "in", "churchyard", anchor, List.of(anchor));
    }

    private void layPath(Point from, int back) {
        for (Point at = from;
                ground.bounds.contains(at) && ground.at(at) != Tile.ROAD && ground.at(at) != Tile.BRIDGE;
                at = at.plus(0, -back)) {
            ground.put(at, Tile.PATH);
        }
    }
}
