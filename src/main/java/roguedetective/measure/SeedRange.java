package roguedetective.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.content.BadInput;

/** The seeds that are the numbers from one to another, both included. */
public record SeedRange(int from, int to) {
    public static final SeedRange USUAL = new SeedRange(1, 100);
    private static final int MOST = 1_000_000;

    /** Throws {@link BadInput} unless it is a number, or two with dots between. */
    public static SeedRange parse(String typed, String what) {
        Matcher range = Pattern.compile("([0-9]{1,9})(?:\\.\\.([0-9]{1,9}))?").matcher(typed.strip());
        if (range.matches()) {
            int from = Integer.parseInt(range.group(1));
            int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
            if (to >= from && to - from < MOST) {
                return new SeedRange(from, to);
            }
        }
        throw new BadInput("--" + what + " takes a range such as 1..1000, of at most " + MOST + " " + what + ".");
    }

    /** Does the work for each seed in turn, telling {@code progress} how many are done, and of how many. */
    <T> List<T> map(Function<String, T> work, BiConsumer<Integer, Integer> progress) {
        List<T> results = new ArrayList<>();
        for (int seed = from; seed <= to; seed++) {
            results.add(work.apply(Integer.toString(seed)));
            progress.accept(results.size(), to - from + 1);
        }
        return results;
    }
}
