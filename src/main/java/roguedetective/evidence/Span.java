package roguedetective.evidence;

import java.util.ArrayList;
import java.util.List;

/** A run of the evening's sixteen quarter-hours, both ends included. Quarter 0 is 20:00. */
public record Span(int from, int to) {
    public static final int QUARTERS = 16;
    public static final Span EVENING = new Span(0, QUARTERS - 1);

    public static Span at(int quarter) {
        return new Span(quarter, quarter);
    }

    /** Cut to the evening. */
    public static Span within(int from, int to) {
        return new Span(Math.max(0, from), Math.min(QUARTERS - 1, to));
    }

    /** The unbroken runs of a set of quarters, given as bits. */
    public static List<Span> runs(int quarters) {
        List<Span> runs = new ArrayList<>();
        for (int left = quarters; left != 0; ) {
            int from = Integer.numberOfTrailingZeros(left);
            Span run = new Span(from, from + Integer.numberOfTrailingZeros(~(left >> from)) - 1);
            runs.add(run);
            left &= ~run.bits();
        }
        return runs;
    }

    public static String clock(int quarter) {
        return (20 + quarter / 4) + (quarter % 4 == 0 ? ":00" : ":" + quarter % 4 * 15);
    }

    public int bits() {
        return (1 << (to + 1)) - (1 << from);
    }

    public int length() {
        return to - from + 1;
    }

    public boolean contains(int quarter) {
        return quarter >= from && quarter <= to;
    }

    public String words() {
        return from == to ? "at " + clock(from) : "from " + clock(from) + " to " + clock(to);
    }
}
