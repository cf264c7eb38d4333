package roguedetective.grid;

/**
 * What can be seen from one cell, by shadowcasting. Between open cells it is symmetric, which
 * witnesses need: whoever could be seen could also have seen.
 */
public final class Sight {
    private final Point eye;
    private final int range;
    private final Cells opaque;
    private final boolean[] seen;

    private Sight(Point eye, int range, Cells opaque) {
        this.eye = eye;
        this.range = range;
        this.opaque = opaque;
        seen = new boolean[(2 * range + 1) * (range + 1)];
    }

    /** The range is in columns; a row counts for two, so that the circle looks round. */
    public static Sight from(Point eye, int range, Cells opaque) {
        Sight sight = new Sight(eye, range, opaque);
        sight.reveal(0, 0);
        for (Direction facing : Direction.ALL.subList(0, 4)) {
            sight.scan(facing, 1, -1, 1, 1, 1);
        }
        return sight;
    }

    public boolean sees(int x, int y) {
        int dx = x - eye.x();
        int dy = y - eye.y();
        return inRange(dx, dy) && seen[index(dx, dy)];
    }

    public boolean sees(Point point) {
        return sees(point.x(), point.y());
    }

    /** A block that holds everything seen. */
    public Rect reach() {
        return Rect.around(eye, range, range / 2);
    }

    // Slopes are kept as fractions: rounding would break the symmetry.
    private void scan(Direction facing, int depth, int lowTop, int lowBottom, int highTop, int highBottom) {
        if (!inRange(facing.dx() * depth, facing.dy() * depth)) {
            return;
        }
        int first = Math.floorDiv(2 * depth * lowTop + lowBottom, 2 * lowBottom);
        int last = -Math.floorDiv(highBottom - 2 * depth * highTop, 2 * highBottom);
        boolean open = false;
        for (int across = first; across <= last; across++) {
            int dx = facing.dx() == 0 ? across : facing.dx() * depth;
            int dy = facing.dx() == 0 ? facing.dy() * depth : across;
            boolean wall = !inRange(dx, dy) || opaque.test(eye.x() + dx, eye.y() + dy);
            if (wall || (across * lowBottom >= depth * lowTop && across * highBottom <= depth * highTop)) {
                reveal(dx, dy);
            }
            if (wall && open) {
                scan(facing, depth + 1, lowTop, lowBottom, 2 * across - 1, 2 * depth);
            } else if (!wall && !open && across > first) {
                lowTop = 2 * across - 1;
                lowBottom = 2 * depth;
            }
            open = !wall;
        }
        if (open) {
            scan(facing, depth + 1, lowTop, lowBottom, highTop, highBottom);
        }
    }

    private void reveal(int dx, int dy) {
        if (inRange(dx, dy)) {
            seen[index(dx, dy)] = true;
        }
    }

    private boolean inRange(int dx, int dy) {
        return dx * dx + 4 * dy * dy <= range * range;
    }

    private int index(int dx, int dy) {
        return (dy + range / 2) * (2 * range + 1) + dx + range;
    }
}
