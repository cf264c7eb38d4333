package roguedetective.grid;

import java.util.List;

/** The eight steps, straight ones first so that paths prefer them. */
public enum Direction {
    WEST(-1, 0),
    EAST(1, 0),
    NORTH(0, -1),
    SOUTH(0, 1),
    NORTH_WEST(-1, -1),
    NORTH_EAST(1, -1),
    SOUTH_WEST(-1, 1),
    SOUTH_EAST(1, 1);

    public static final List<Direction> ALL = List.of(values());

    private final int dx;
    private final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    /** The step that heads most nearly from one point to another. */
    public static Direction towards(Point from, Point to) {
        for (Direction direction : ALL) {
            if (direction.dx == Integer.signum(to.x() - from.x())
                    && direction.dy == Integer.signum(to.y() - from.y())) {
                return direction;
            }
        }
        throw new IllegalArgumentException("no direction from a point to itself");
    }
}
