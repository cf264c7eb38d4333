package roguedetective.village.build;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Dice;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;
import roguedetective.village.ground.Site;

/** Lays what belongs to everybody: the green, the weir, the wood, and the fields and trees between. */
final class Commons {
    private final Ground ground;
    private final Lanes lanes;
    private final Dice dice;

    Commons(Ground ground, Lanes lanes, Dice dice) {
        this.ground = ground;
        this.lanes = lanes;
        this.dice = dice;
    }

    Optional<Site> green() {
        Lanes.Street high = lanes.highStreet();
        for (int tries = 0; tries < 60; tries++) {
            int x = ground.bounds.width() / 2 - 10 + dice.between(-10 - tries, 10 + tries);
            boolean north = dice.percent(50);
            Rect lawn = new Rect(x, high.top(x + 10) + (north ? -8 : 3), 21, 7);
            if (ground.isFree(lawn.grown(1, 0))) {
                return Optional.of(layGreen(lawn, north));
            }
        }
        return Optional.empty();
    }

    private Site layGreen(Rect lawn, boolean north) {
        Point middle = lawn.centre();
        int side = dice.percent(50) ? 1 : -1;
        Point pond = middle.plus(5 * side, north ? -1 : 1);
        for (Point point : lawn.points()) {
            int dx = point.x() - middle.x();
            int dy = point.y() - middle.y();
            if (dx * dx + 8 * dy * dy <= 118) {
                ground.put(point, point.apparentSquare(pond) <= 9 ? Tile.WATER : Tile.LAWN);
            }
        }
        ground.put(middle.plus(-7 * side, north ? -1 : 1), Tile.TREE);
        ground.claim(lawn.grown(1, 1));
        Point anchor = middle.plus(-2 * side, north ? 1 : -1);
        lanes.light(anchor.plus(0, -1));
        return Site.outdoors(
                "the green", "on", "green", anchor, List.of(middle.plus(-6, 0), middle, middle.plus(6, 0)));
    }

    Site weir(boolean north) {
        Point anchor = lanes.bankAt(lanes.highStreet().top(0) + (north ? -1 : 1) * dice.between(7, 10));
        int step = north ? 1 : -1;
        for (int y = anchor.y(); ground.isFree(lanes.bankAt(y).x(), y); y += step) {
            ground.put(lanes.bankAt(y), Tile.PATH);
        }
        ground.claim(Rect.around(anchor, 3, 2));
        return Site.outdoors("the weir", "at", "water", anchor, List.of(anchor));
    }

    Site wood(String name, boolean north) {
        int road = lanes.highStreet().top(lanes.farSideAt(0).x());
        Point anchor = lanes.farSideAt(road + (north ? -1 : 1) * dice.between(8, 11));
        for (Point at = anchor;
                ground.at(at) != Tile.ROAD && ground.bounds.contains(at);
                at = at.plus(0, north ? 1 : -1)) {
            ground.put(at, Tile.PATH);
            ground.claim(Rect.around(at, 1, 0));
        }
        ground.claim(Rect.around(anchor, 4, 2));
        for (Point point : Rect.around(anchor.plus(0, north ? -3 : 3), 11, 8).points()) {
            if (ground.isFree(point.x(), point.y())) {
                ground.put(point, dice.percent(30) ? Tile.TREE : Tile.GRASS);
            }
        }
        return Site.outdoors(name, "in", "wood", anchor, List.of(anchor));
    }

    /** Fills what is left with crops, orchards, and trees that thicken towards the edge. */
    void countryside() {
        Rect all = ground.bounds;
        for (int tries = 0; tries < all.width() * 2; tries++) {
            Rect field = new Rect(
                    dice.below(all.width()), dice.below(all.height()), 2 * dice.between(4, 8) + 1, dice.between(3, 5));
            if (ground.isFree(field.grown(2, 1))) {
                layField(field, dice.percent(65));
            }
        }
        for (int y = 0; y < all.height(); y++) {
            for (int x = 0; x < all.width(); x++) {
                int edge = Math.min(Math.min(x, all.right() - x) / 2, Math.min(y, all.bottom() - y));
                int roll = dice.below(100);
                int trees = edge < 3 ? 18 - 5 * edge : 2;
                if (roll < trees + 3 && ground.isFree(x, y)) {
                    ground.put(new Point(x, y), roll < trees ? Tile.TREE : Tile.TUFT);
                }
            }
        }
    }

    private void layField(Rect field, boolean crops) {
        for (Point point : field.points()) {
            int across = point.x() - field.x();
            int down = point.y() - field.y();
            if (crops && across % 2 == 0) {
                ground.put(point, Tile.CROP);
            } else if (!crops && down % 2 == 0 && (across + down) % 4 == 0) {
                ground.put(point, Tile.TREE);
            }
        }
        ground.claim(field.grown(2, 1));
    }
}
