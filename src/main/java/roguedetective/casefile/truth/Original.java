package roguedetective.casefile.truth;

import java.util.List;
import java.util.Map;
import roguedetective.casefile.stored.Document;
import roguedetective.evidence.Entry;

/** A case as its dealer made it, for storing and for measuring. */
public interface Original {
    /**
     * What a survey counts of one case.
     *
     * @param techniques those of the proof, with repeats, in a fixed order
     * @param shortcuts for each lazy strategy, the chance that it names the killer
     * @param tells the same, for the strategies that are known to work
     */
    record Appraisal(
            boolean provable,
            boolean needsRank,
            String plot,
            List<String> techniques,
            int cited,
            Map<String, Double> shortcuts,
            Map<String, Double> tells) {}

    /** The {@link Dealer#name} of the dealer that can read it back. */
    String dealer();

    /** In types that {@link Document} can write. */
    Record stored();

    /** The truth, in the fields that {@code reveal} prints. */
    Map<String, Object> revealed();

    Appraisal appraise(List<Entry> asLearned);

    /** Whatever else a survey counts of this kind of case, by the name of its field. */
    default Map<String, Boolean> qualities() {
        return Map.of();
    }

    /** Each kind of assumption in its theory, if it has one, and whether that is true. */
    default Map<String, Boolean> assumptions() {
        return Map.of();
    }
}
