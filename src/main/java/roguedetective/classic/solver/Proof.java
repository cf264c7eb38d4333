package roguedetective.classic.solver;

import java.util.List;
import roguedetective.classic.technique.Inference;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Entry;

/** An accusation that holds on all three counts, and the steps that lead to it. */
public record Proof(Accusation accusation, List<Inference> steps, Entry motive) {
    /** The techniques used, with repeats, in a fixed order. */
    public List<Technique> techniques() {
        return steps.stream().map(Inference::technique).sorted().toList();
    }
}
