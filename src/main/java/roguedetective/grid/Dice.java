package roguedetective.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** SplitMix64, spelled out here so that a seed means the same on every JDK. */
public final class Dice {
    private long state;

    public Dice(long seed) {
        state = seed;
    }

    public static Dice of(String seed) {
        Dice dice = new Dice(0);
        for (int i = 0; i < seed.length(); i++) {
            dice.state = dice.next() ^ seed.charAt(i);
        }
        return dice;
    }

    /** Dice of their own for one job, so that the job can change without disturbing the rest. */
    public Dice fork() {
        return new Dice(next());
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** Both ends are included. */
    public int between(int low, int high) {
        return low + below(high - low + 1);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public <T> Optional<T> pickAny(List<T> choices, Predicate<T> fits) {
        List<T> fitting = Lists.where(choices, fits);
        return fitting.isEmpty() ? Optional.empty() : Optional.of(pick(fitting));
    }

    public <T> List<T> shuffled(Collection<T> things) {
        List<T> list = new ArrayList<>(things);
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, below(i + 1));
        }
        return list;
    }

    /** Up to {@code count} different things. */
    public <T> List<T> some(Collection<T> things, int count) {
        return new ArrayList<>(shuffled(things).subList(0, Math.min(count, things.size())));
    }
}
