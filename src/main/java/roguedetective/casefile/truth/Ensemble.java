package roguedetective.casefile.truth;

import java.util.List;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * The people of a case that has a story: what they say that is no evidence, and what they are to each other.
 *
 * @param topics what can be asked about once it has been mentioned, though no entry names it
 * @param suspected the one whom the constable means to arrest
 * @param loose the positions of the clues that are told by landmarks, and so need their notes beside them
 * @param outcome what became of the matter
 */
public record Ensemble(
        List<Saying> sayings,
        List<Thing> topics,
        List<Bond> bonds,
        PersonId suspected,
        List<Integer> loose,
        String outcome) {
    /** Two who are known to be dear to each other. */
    public record Bond(PersonId one, PersonId other) {}

    public List<PersonId> dearTo(PersonId who) {
        return Lists.map(
                Lists.where(bonds, bond -> bond.one.equals(who) || bond.other.equals(who)),
                bond -> bond.one.equals(who) ? bond.other : bond.one);
    }
}
