package roguedetective.evidence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.village.PlaceId;

/** A set of quarter-hours, numbered from 0 at the start of the evening. */
public final class Quarters {
    public static final Quarters NONE = new Quarters(0);
    public static final Quarters ALL = new Quarters(-1);

    private final long bits;

    private Quarters(long bits) {
        this.bits = bits;
    }

    public static Quarters of(int quarter) {
        return new Quarters(1L << quarter);
    }

    /** Both ends are included. */
    static Quarters between(int from, int to) {
        return new Quarters((1L << (to + 1)) - (1L << from));
    }

    public static Quarters before(int quarter) {
        return between(0, quarter - 1);
    }

    public static Quarters after(int quarter) {
        return new Quarters(-1L << (quarter + 1));
    }

    /** When someone who keeps to this path is at the place. */
    public static Quarters at(PlaceId place, List<PlaceId> path) {
        long bits = 0;
        for (int quarter = 0; quarter < path.size(); quarter++) {
            bits |= path.get(quarter).index() == place.index() ? 1L << quarter : 0;
        }
        return new Quarters(bits);
    }

    public Quarters and(Quarters other) {
        return new Quarters(bits & other.bits);
    }

    public Quarters or(Quarters other) {
        return new Quarters(bits | other.bits);
    }

    public Quarters without(Quarters other) {
        return new Quarters(bits & ~other.bits);
    }

    /** The first of each run, unless that is the first of the evening. */
    public Quarters arrivals() {
        return new Quarters(bits & ~(bits << 1) & ~1L);
    }

    /** The first of each run, and the one after its last. */
    public Quarters comingsAndGoings() {
        return new Quarters(bits ^ (bits << 1));
    }

    /** Each run without its first. */
    public Quarters stays() {
        return new Quarters(bits & (bits << 1));
    }

    /** All from the first of these until just before the last. */
    public Quarters untilTheLast() {
        return isEmpty() ? NONE : new Quarters((Long.highestOneBit(bits) - 1) & -Long.lowestOneBit(bits));
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public boolean contains(int quarter) {
        return (bits >> quarter & 1) != 0;
    }

    public boolean containsAll(Quarters other) {
        return (other.bits & ~bits) == 0;
    }

    public boolean overlaps(Quarters other) {
        return (bits & other.bits) != 0;
    }

    public int count() {
        return Long.bitCount(bits);
    }

    /** The set must not be empty. */
    public int first() {
        return Long.numberOfTrailingZeros(bits);
    }

    /** The unbroken runs, earliest first. */
    public List<Span> runs() {
        if (bits == 0) {
            return List.of();
        }
        List<Span> runs = new ArrayList<>();
        for (long left = bits; left != 0; left &= left + Long.lowestOneBit(left)) {
            int from = Long.numberOfTrailingZeros(left);
            runs.add(new Span(from, from + Long.numberOfTrailingZeros(~(left >>> from)) - 1));
        }
        return runs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quarters set && bits == set.bits;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits);
    }

    @Override
    public String toString() {
        return runs().toString();
    }
}
