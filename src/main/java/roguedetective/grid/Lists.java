package roguedetective.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The few stream idioms that the generator leans on, as loops: a cold JVM runs these several times faster. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> where(Collection<T> things, Predicate<? super T> fits) {
        List<T> kept = new ArrayList<>();
        for (T thing : things) {
            if (fits.test(thing)) {
                kept.add(thing);
            }
        }
        return kept;
    }

    public static <T, R> List<R> map(Collection<T> things, Function<? super T, R> change) {
        List<R> changed = new ArrayList<>(things.size());
        for (T thing : things) {
            changed.add(change.apply(thing));
        }
        return changed;
    }

    /** Where in the list each that fits is. */
    public static <T> List<Integer> positions(List<T> things, Predicate<? super T> fits) {
        return IntStream.range(0, things.size())
                .filter(at -> fits.test(things.get(at)))
                .boxed()
                .toList();
    }

    public static <T> boolean any(Collection<T> things, Predicate<? super T> fits) {
        return first(things, fits).isPresent();
    }

    public static <T> Optional<T> first(Collection<T> things, Predicate<? super T> fits) {
        for (T thing : things) {
            if (fits.test(thing)) {
                return Optional.of(thing);
            }
        }
        return Optional.empty();
    }

    /** The first of the things that score lowest; there must be at least one thing. */
    public static <T> T least(List<T> things, ToIntFunction<? super T> score) {
        T best = things.get(0);
        int lowest = Integer.MAX_VALUE;
        for (T thing : things) {
            int value = score.applyAsInt(thing);
            if (value < lowest) {
                lowest = value;
                best = thing;
            }
        }
        return best;
    }
}
