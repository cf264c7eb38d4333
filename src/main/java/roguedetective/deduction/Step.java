package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Entry;
import roguedetective.village.PersonId;

/**
 * One move in a proof.
 *
 * @param key names the wording of its conclusion
 * @param people whom the conclusion is about
 * @param quarters the times it is about, as bits
 */
public record Step(Technique technique, String key, List<Entry> entries, List<PersonId> people, int quarters) {}
