package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Quarters;

/** The victim died after last being seen alive, when the cry was heard, and when the watch stopped. */
final class NarrowedTime implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Testimony.SeenAlive> alive : reasoning.all(Testimony.SeenAlive.class)) {
            reasoning.narrow(Quarters.after(alive.fact().span().to()), List.of(alive.entry()));
        }
        for (Noted<Testimony.Noise> noise : reasoning.all(Testimony.Noise.class)) {
            if (noise.fact().place().equals(reasoning.scene)) {
                reasoning.narrow(noise.fact().span().quarters(), List.of(noise.entry()));
            }
        }
        for (Noted<Finding.StoppedWatch> watch : reasoning.all(Finding.StoppedWatch.class)) {
            reasoning.narrow(Quarters.of(watch.fact().quarter()), List.of(watch.entry()));
        }
    }
}
