package roguedetective.casefile.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import roguedetective.grid.Lists;

/** Chooses names whose cases will not be like others. A name still deals the same case to everyone. */
public record Variety(Dealer dealer) {
    private static final int TRIES = 400;

    /** The first that has nothing in common with those played, or else the one that has least. */
    public String unlike(List<String> played, IntFunction<String> names) {
        List<List<String>> met = Lists.map(played, dealer::traits);
        String best = names.apply(0);
        int least = likeness(best, met);
        for (int turn = 1; turn < TRIES && least > 0; turn++) {
            String name = names.apply(turn);
            int likeness = likeness(name, met);
            best = likeness < least ? name : best;
            least = Math.min(least, likeness);
        }
        return best;
    }

    /** The names of a career's cases. */
    public List<String> series(String name, int count) {
        List<String> names = new ArrayList<>();
        while (names.size() < count) {
            String stem = name + " case " + (names.size() + 1);
            names.add(unlike(names, turn -> turn == 0 ? stem : stem + "." + turn));
        }
        return names;
    }

    /** Each trait outweighs all that come after it. */
    private int likeness(String name, List<List<String>> met) {
        List<String> traits = dealer.traits(name);
        int likeness = 0;
        for (int at = 0; at < traits.size(); at++) {
            int which = at;
            likeness = 2 * likeness + (Lists.any(met, other -> other.get(which).equals(traits.get(which))) ? 1 : 0);
        }
        return likeness;
    }
}
