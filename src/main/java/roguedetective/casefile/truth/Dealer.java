package roguedetective.casefile.truth;

import java.util.List;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;

/** Makes cases of one kind, and reads back those that it has made. */
public interface Dealer {
    /** What saves and case files call it, which therefore never changes. */
    String name();

    /** Goes up whenever a seed would give a different case. */
    int edition();

    Rulebook rulebook();

    int suspects(Rank rank);

    /** How many times the bot's median time the deadline is meant to allow, in waking hours. */
    double allowance(Rank rank);

    /** What a player would notice two cases to have in common, told from the name without dealing it. The weightiest comes first. */
    default List<String> traits(String seed) {
        return List.of();
    }

    /** The asset files that its cases take their words from, if it can say. */
    default List<String> wordings() {
        return List.of();
    }

    default CaseFile deal(String seed, Rank rank) {
        return deal(seed, rank, suspects(rank));
    }

    /** With a number of suspects other than the rank's. */
    CaseFile deal(String seed, Rank rank, int suspects);

    /** A case from a save. Throws {@link Misfit} if it is not in the stored form. */
    CaseFile restore(Document stored);

    /** A case from anyone at all. Throws {@link Misfit} too if it does not hang together, or cannot be proved. */
    CaseFile admit(Document stored);
}
