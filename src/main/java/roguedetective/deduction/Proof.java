package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Entry;

/** An accusation that holds on all three counts, and the steps that lead to it. */
public record Proof(Accusation accusation, List<Step> steps, Entry motive) {
    /** The techniques used, with repeats, in a fixed order. */
    public List<Technique> techniques() {
        return steps.stream().map(Step::technique).sorted().toList();
    }
}
