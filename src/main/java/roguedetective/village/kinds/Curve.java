package roguedetective.village.kinds;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** A smooth line through some points, cell by cell. */
final class Curve {
    private Curve() {}

    /** A Catmull-Rom spline, in whole numbers so that it is the same on every machine. */
    static List<Point> through(List<Point> points) {
        List<Point> cells = new ArrayList<>(List.of(points.get(0)));
        for (int leg = 0; leg + 1 < points.size(); leg++) {
            List<Point> four = List.of(
                    points.get(Math.max(0, leg - 1)),
                    points.get(leg),
                    points.get(leg + 1),
                    points.get(Math.min(points.size() - 1, leg + 2)));
            int steps = Math.max(1, four.get(1).stepsTo(four.get(2)));
            for (int step = 1; step <= steps; step++) {
                Point next = new Point(
                        blend(Lists.map(four, Point::x), step, steps), blend(Lists.map(four, Point::y), step, steps));
                for (Point at = cells.get(cells.size() - 1); !at.equals(next); cells.add(at)) {
                    at = at.plus(Direction.towards(at, next));
                }
            }
        }
        return cells;
    }

    private static int blend(List<Integer> four, long step, long steps) {
        long before = four.get(0);
        long from = four.get(1);
        long to = four.get(2);
        long after = four.get(3);
        long whole = steps * steps * steps;
        long twice = 2 * from * whole
                + (to - before) * step * steps * steps
                + (2 * before - 5 * from + 4 * to - after) * step * step * steps
                + (3 * from - before - 3 * to + after) * step * step * step;
        return (int) Math.floorDiv(twice + whole, 2 * whole);
    }
}
