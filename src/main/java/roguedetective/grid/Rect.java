package roguedetective.grid;

import java.util.ArrayList;
import java.util.List;

/** A block of cells. */
public record Rect(int x, int y, int width, int height) {
    public int right() {
        return x + width - 1;
    }

    public int bottom() {
        return y + height - 1;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(int px, int py) {
        return px >= x && py >= y && px < x + width && py < y + height;
    }

    public boolean contains(Point point) {
        return contains(point.x(), point.y());
    }

    public boolean overlaps(Rect other) {
        return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
    }

    public Rect grown(int dx, int dy) {
        return new Rect(x - dx, y - dy, width + 2 * dx, height + 2 * dy);
    }

    public static Rect around(Point centre, int dx, int dy) {
        return new Rect(centre.x(), centre.y(), 1, 1).grown(dx, dy);
    }

    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int py = y; py < y + height; py++) {
            for (int px = x; px < x + width; px++) {
                points.add(new Point(px, py));
            }
        }
        return points;
    }
}
