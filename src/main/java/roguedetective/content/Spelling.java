package roguedetective.content;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A sentence to append to a complaint, with a space before it; empty if nothing is close. */
    public static String didYouMean(String typed, Collection<String> words) {
        return nearest(typed, words).map(word -> " Did you mean " + word + "?").orElse("");
    }

    public static Optional<String> nearest(String typed, Collection<String> words) {
        String wrong = Printable.folded(typed);
        if (words.isEmpty() || wrong.length() > 40) {
            return Optional.empty();
        }
        String best = Lists.least(List.copyOf(words), word -> edits(wrong, Printable.folded(word)));
        return edits(wrong, Printable.folded(best)) <= Math.min(3, (wrong.length() + 2) / 3)
                ? Optional.of(best)
                : Optional.empty();
    }

    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int change = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
