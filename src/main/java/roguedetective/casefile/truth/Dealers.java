package roguedetective.casefile.truth;

import java.util.List;
import roguedetective.casefile.stored.Misfit;
import roguedetective.grid.Lists;

/**
 * Every dealer that the game has.
 *
 * @param forSeeds the one whose cases a seed names
 * @param forNames the one whose cases go by a name, and are dealt when none is asked for
 */
public record Dealers(Dealer forSeeds, Dealer forNames) {
    /** Throws {@link Misfit} if there is none of that name. */
    public Dealer named(String name) {
        return Lists.first(List.of(forSeeds, forNames), dealer -> dealer.name().equals(name))
                .orElseThrow(
                        () -> new Misfit("this version of the game has no cases of the kind " + Misfit.quoted(name)));
    }
}
