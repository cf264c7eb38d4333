package roguedetective.village.kinds;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Tile;
import roguedetective.village.ground.Ground;

/** Cuts whatever is left of the parish into hedged fields. */
record Farmland(Ground ground, Dice dice) {
    private static final int VERGE = 2;
    private static final int WIDEST = 34;
    private static final int DEEPEST = 15;

    void lay() {
        bound();
        // Only open country is hedged: a stub of hedge between two houses would be a nuisance.
        Set<Point> open = new HashSet<>(Lists.where(ground.bounds.points(), this::isOpen));
        divide(ground.bounds, open);
    }

    /** A hedge runs behind the verge of every road, from house to house, so that walkers must go round by the lanes. */
    private void bound() {
        Rect all = ground.bounds;
        boolean[][] verge = new boolean[all.height() + 2][all.width() + 2];
        for (Point road :
                Lists.where(all.points(), point -> ground.at(point) == Tile.ROAD || ground.at(point) == Tile.COBBLES)) {
            for (int y = Math.max(0, road.y() - VERGE + 1);
                    y <= Math.min(all.height() + 1, road.y() + VERGE + 1);
                    y++) {
                Arrays.fill(
                        verge[y], Math.max(0, road.x() - VERGE), Math.min(all.width() + 2, road.x() + VERGE + 3), true);
            }
        }
        for (Point point : all.points()) {
            int x = point.x() + 1;
            int y = point.y() + 1;
            if (!verge[y][x]
                    && (verge[y - 1][x]
                            || verge[y + 1][x]
                            || verge[y][x - 1]
                            || verge[y][x + 1]
                            || verge[y - 1][x - 1]
                            || verge[y - 1][x + 1]
                            || verge[y + 1][x - 1]
                            || verge[y + 1][x + 1])
                    && ground.at(point) == Tile.MEADOW) {
                ground.put(point, dice.percent(5) ? Tile.TREE : Tile.HEDGE);
            }
        }
    }

    private boolean isOpen(Point point) {
        for (int y = point.y() - 1; y <= point.y() + 1; y++) {
            for (int x = point.x() - 2; x <= point.x() + 2; x++) {
                if (ground.bounds.contains(x, y) && !ground.isFree(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void divide(Rect land, Set<Point> open) {
        if (land.width() > WIDEST && (land.width() > 2 * land.height() || land.height() <= DEEPEST)) {
            int cut = dice.between(land.width() / 3, 2 * land.width() / 3);
            hedge(new Rect(land.x() + cut, land.y(), 1, land.height()), open);
            divide(new Rect(land.x(), land.y(), cut, land.height()), open);
            divide(new Rect(land.x() + cut + 1, land.y(), land.width() - cut - 1, land.height()), open);
        } else if (land.height() > DEEPEST) {
            int cut = dice.between(land.height() / 3, 2 * land.height() / 3);
            hedge(new Rect(land.x(), land.y() + cut, land.width(), 1), open);
            divide(new Rect(land.x(), land.y(), land.width(), cut), open);
            divide(new Rect(land.x(), land.y() + cut + 1, land.width(), land.height() - cut - 1), open);
        } else {
            sow(land, open);
        }
    }

    /** With a gap every so often, so that no field is shut. */
    private void hedge(Rect line, Set<Point> open) {
        int gap = dice.below(9);
        List<Point> cells = Lists.where(line.points(), open::contains);
        for (int at = 0; cells.size() > 3 && at < cells.size(); at++) {
            if (at % (line.width() > 1 ? 17 : 9) != gap) {
                ground.put(cells.get(at), dice.percent(12) ? Tile.TREE : Tile.HEDGE);
            }
        }
    }

    private void sow(Rect field, Set<Point> open) {
        List<Point> cells = Lists.where(field.grown(-2, -1).points(), open::contains);
        int crop = cells.size() < 50 ? 0 : dice.below(5);
        for (Point point : cells) {
            if (crop == 3 && point.x() % 2 == 0) {
                ground.put(point, Tile.FURROW);
            } else if (crop == 4 && point.y() % 2 == 0 && (point.x() + point.y()) % 4 == 0) {
                ground.put(point, Tile.TREE);
            } else if (crop < 3 && dice.percent(4)) {
                ground.put(point, dice.percent(35) ? Tile.TREE : Tile.TUFT);
            }
        }
    }
}
