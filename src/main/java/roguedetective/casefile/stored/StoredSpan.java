package roguedetective.casefile.stored;

import roguedetective.evidence.Span;

/** A run of quarter-hours, as it is stored. */
public record StoredSpan(int from, int to) {
    public static StoredSpan of(Span span) {
        return new StoredSpan(span.from(), span.to());
    }

    public Span span() {
        return new Span(from, to);
    }
}
