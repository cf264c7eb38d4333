package roguedetective.classic.technique;

import java.util.List;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.village.PersonId;

/**
 * One move in a proof.
 *
 * @param key names the wording of its conclusion
 * @param people whom the conclusion is about
 * @param quarters the times it is about
 */
public record Inference(
        Technique technique, String key, List<Entry> entries, List<PersonId> people, Quarters quarters) {}
