package roguedetective.content;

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
        // Every short word is close to every letter.
        List<String> real = Lists.where(words, word -> word.length() > 2);
        if (real.isEmpty() || wrong.length() < 2) {
            return Optional.empty();
        }
        String best = Lists.least(real, word -> edits(wrong, Printable.folded(word)));
        return edits(wrong, Printable.folded(best)) <= Math.min(3, (wrong.length() + 2) / 3)
                ? Optional.of(best)
                : Optional.empty();
    }

    /** Whether it is so close to the word that it can be taken for it unasked. Both are folded already. */
    public static boolean isSlip(String typed, String word) {
        if (typed.length() < 3 || word.length() < 3 || Math.abs(typed.length() - word.length()) > 2) {
            return false;
        }
        boolean ownLetters = typed.chars().allMatch(letter -> word.indexOf(letter) >= 0);
        // With another first letter it is more likely another word: money is not Honey Lane.
        boolean starts = typed.charAt(0) == word.charAt(0)
                || (typed.charAt(0) == word.charAt(1) && typed.charAt(1) == word.charAt(0));
        return starts && (typed.length() > 3 || ownLetters) && edits(typed, word) <= (typed.length() < 8 ? 1 : 2);
    }

    /** Letters added, dropped, changed, or swapped with the next. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
