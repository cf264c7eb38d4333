package roguedetective.scheme.court;

import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * What anyone may know of a case with a trick, beyond its brief.
 *
 * @param given how many entries the casebook starts with
 * @param suspicion what the constable makes of it while his whole theory stands
 */
public record Scenario(
        List<String> opening, List<Tenet> theory, int falsehoods, int given, String suspicion, PersonId suspected) {
    /** An assumption in the constable's words, with what he would put in its place. The true ones have that too. */
    public record Tenet(Assumption kind, String text, String rewritten) {}

    public List<Assumption> assumptions() {
        return Lists.map(theory, Tenet::kind);
    }
}
