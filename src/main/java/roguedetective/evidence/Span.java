package roguedetective.evidence;

import org.jspecify.annotations.Nullable;

/** A run of quarter-hours, both ends included. */
public record Span(int from, int to) {
    public static Span at(int quarter) {
        return new Span(quarter, quarter);
    }

    public Quarters quarters() {
        return Quarters.between(from, to);
    }

    public int length() {
        return to - from + 1;
    }

    public boolean contains(int quarter) {
        return quarter >= from && quarter <= to;
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span && from == span.from && to == span.to;
    }

    @Override
    public int hashCode() {
        return from * 64 + to;
    }
}
