package roguedetective.grid;

import org.jspecify.annotations.Nullable;

/** A cell of a map; y grows downwards. */
public record Point(int x, int y) {
    public Point plus(int dx, int dy) {
        return new Point(x + dx, y + dy);
    }

    public Point plus(Direction direction) {
        return plus(direction.dx(), direction.dy());
    }

    /** Steps across open ground, where a diagonal counts as one. */
    public int stepsTo(Point other) {
        return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
    }

    /** Squared distance as it looks on a screen, whose cells are twice as tall as wide. */
    public int apparentSquare(Point other) {
        int dx = x - other.x;
        int dy = 2 * (y - other.y);
        return dx * dx + dy * dy;
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && x == point.x && y == point.y;
    }

    @Override
    public int hashCode() {
        return x * 1021 + y;
    }
}
