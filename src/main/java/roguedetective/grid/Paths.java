package roguedetective.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Shortest walks over one fixed map. */
public final class Paths {
    public static final int UNREACHABLE = Integer.MAX_VALUE;

    private static final short OPEN = 0;
    private static final short CLOSED = -1;
    private static final short ROUGH = -2;

    private final Rect bounds;
    private final int stride;
    /** What each cell is before a flood; a closed border saves the flood from testing edges. */
    private final short[] blank;

    private final int[] queue;

    public Paths(int width, int height, Cells passable) {
        this(width, height, passable, (x, y) -> false);
    }

    /** A step from a rough cell counts as two. */
    public Paths(int width, int height, Cells passable, Cells rough) {
        bounds = new Rect(0, 0, width, height);
        stride = width + 2;
        blank = new short[stride * (height + 2)];
        queue = new int[2 * blank.length];
        Arrays.fill(blank, CLOSED);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (passable.test(x, y)) {
                    blank[(y + 1) * stride + x + 1] = rough.test(x, y) ? ROUGH : OPEN;
                }
            }
        }
    }

    /** Distances to the goal from everywhere. */
    public Field to(Point goal) {
        return flood(goal, 0);
    }

    /** Distances to the goal, worked out only as far as one walker needs. */
    public Field to(Point goal, Point walker) {
        return flood(goal, index(walker));
    }

    private Field flood(Point goal, int stopAt) {
        short[] marks = blank.clone();
        int[] around = {-1, 1, -stride, stride, -stride - 1, -stride + 1, stride - 1, stride + 1};
        int head = 0;
        int tail = 0;
        queue[tail++] = index(goal);
        marks[index(goal)] = 1;
        while (head < tail && queue[head] != stopAt) {
            int here = queue[head++];
            // A rough cell goes through the queue twice, first negated, so that cells still leave it nearest first.
            if (here < 0) {
                queue[tail++] = -here;
                continue;
            }
            for (int offset : around) {
                int there = here + offset;
                short ground = marks[there];
                if (ground == OPEN || ground == ROUGH) {
                    marks[there] = (short) (marks[here] + (ground == ROUGH ? 2 : 1));
                    queue[tail++] = ground == ROUGH ? -there : there;
                }
            }
        }
        return new Field(goal, marks);
    }

    private int index(Point point) {
        return (point.y() + 1) * stride + point.x() + 1;
    }

    /** How far each cell is from one goal. */
    public final class Field {
        private final Point goal;
        private final short[] marks;

        private Field(Point goal, short[] marks) {
            this.goal = goal;
            this.marks = marks;
        }

        public Point goal() {
            return goal;
        }

        public int steps(Point from) {
            int mark = bounds.contains(from) ? marks[index(from)] : 0;
            return mark > 0 ? mark - 1 : UNREACHABLE;
        }

        /** The neighbour nearer the goal that the walker likes best (scores lowest), if any is nearer. */
        public Optional<Point> next(Point from, ToIntFunction<Point> dislike) {
            int steps = steps(from);
            List<Point> nearer = new ArrayList<>();
            for (Direction direction : Direction.ALL) {
                if (steps(from.plus(direction)) < steps) {
                    nearer.add(from.plus(direction));
                }
            }
            if (steps != UNREACHABLE && nearer.size() > 1) {
                int least = steps(Lists.least(nearer, this::steps));
                nearer.removeIf(point -> steps(point) > least);
            }
            return nearer.isEmpty() ? Optional.empty() : Optional.of(Lists.least(nearer, dislike));
        }

        /** Every step of the way, the start left out. */
        public List<Point> walk(Point from, ToIntFunction<Point> dislike) {
            List<Point> walk = new ArrayList<>();
            for (var at = next(from, dislike); at.isPresent(); at = next(at.get(), dislike)) {
                walk.add(at.get());
            }
            return walk;
        }
    }
}
