package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Noted;
import roguedetective.evidence.Testimony;

/** The victim died after last being seen alive, when the cry was heard, and when the watch stopped. */
final class NarrowedTime implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Testimony.SeenAlive> alive : reasoning.all(Testimony.SeenAlive.class)) {
            reasoning.narrow(-1 << (alive.fact().span().to() + 1), List.of(alive.entry()));
        }
        for (Noted<Testimony.Noise> noise : reasoning.all(Testimony.Noise.class)) {
            if (noise.fact().place().equals(reasoning.scene)) {
                reasoning.narrow(noise.fact().span().bits(), List.of(noise.entry()));
            }
        }
        for (Noted<Finding.StoppedWatch> watch : reasoning.all(Finding.StoppedWatch.class)) {
            reasoning.narrow(1 << watch.fact().quarter(), List.of(watch.entry()));
        }
    }
}
