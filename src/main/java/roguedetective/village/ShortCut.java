package roguedetective.village;

import roguedetective.grid.Point;
import roguedetective.grid.Rect;

/**
 * A way that is quicker than the road, and that nobody could have taken last night.
 *
 * @param one an end of it: on a road, or for the tunnel at the head of its stairs
 */
public record ShortCut(String name, Obstacle obstacle, Point one, Point other, int minutesSaved) {
    /** What stands in the way. */
    public enum Obstacle {
        LOCK,
        DOG,
        DARK
    }

    /** Of one above ground, which is straight. */
    public Rect passage() {
        return new Rect(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.abs(one.x() - other.x()) + 1,
                Math.abs(one.y() - other.y()) + 1);
    }
}
