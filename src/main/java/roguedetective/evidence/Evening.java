package roguedetective.evidence;

import java.util.List;
import java.util.stream.IntStream;
import roguedetective.grid.Lists;

/** The hours that a case asks about: so many quarter-hours, from the stroke of an hour. */
public record Evening(int firstHour, int length) {
    public static final int QUARTERS_AN_HOUR = 4;
    public static final int MINUTES_A_QUARTER = 15;

    public Span whole() {
        return new Span(0, length - 1);
    }

    /** Cut to the evening. */
    public Span within(int from, int to) {
        return new Span(Math.max(0, from), Math.min(length - 1, to));
    }

    public List<Integer> quarters() {
        return IntStream.range(0, length).boxed().toList();
    }

    /** The quarter-hours that begin an hour. */
    public List<Integer> hours() {
        return Lists.where(quarters(), quarter -> quarter % QUARTERS_AN_HOUR == 0);
    }

    public String clock(int quarter) {
        int hour = (firstHour + quarter / QUARTERS_AN_HOUR) % 24;
        int minute = quarter % QUARTERS_AN_HOUR * MINUTES_A_QUARTER;
        return (hour < 10 ? "0" : "") + hour + (minute == 0 ? ":00" : ":" + minute);
    }

    public String words(Span span) {
        return span.length() == 1
                ? "at " + clock(span.from())
                : "from " + clock(span.from()) + " to " + clock(span.to());
    }
}
