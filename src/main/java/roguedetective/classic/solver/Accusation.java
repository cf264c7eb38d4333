package roguedetective.classic.solver;

import java.util.List;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Thing;
import roguedetective.village.PersonId;

/** Who, with what, why, and on what evidence. */
public record Accusation(PersonId accused, Thing weapon, String motive, List<Entry> cited) {
    public static final int MAX_CITED = 12;
}
