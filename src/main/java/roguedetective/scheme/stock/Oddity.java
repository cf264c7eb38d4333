package roguedetective.scheme.stock;

import java.util.function.Consumer;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;

/**
 * One way for a trick to go wrong: how its plan is laid so that something will not fit.
 *
 * @param depths the ranks that it can serve
 */
public record Oddity(String name, Predicate<Rank> depths, Predicate<Backdrop> suits, Consumer<Sketch> plan) {
    public static boolean always(Rank rank) {
        return rank.isAtLeast(Rank.CONSTABLE);
    }

    /** For one that cannot be made to take three entries. */
    public static boolean shallow(Rank rank) {
        return !rank.isAtLeast(Rank.INSPECTOR);
    }

    /** For one that can be read at the scene. */
    public static boolean first(Rank rank) {
        return rank == Rank.CONSTABLE;
    }

    public static boolean later(Rank rank) {
        return !first(rank);
    }

    /** For one that cannot be made to take fewer than three. */
    public static boolean deep(Rank rank) {
        return !shallow(rank);
    }
}
