package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A weapon that was waiting before anyone could know that the victim would come was waiting for someone else. */
final class ReadyTooSoon implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Hidden> hidden : slate.noted(Timing.Hidden.class)) {
            for (Cited<Ways.Swap> swap : slate.noted(Ways.Swap.class)) {
                slate.time(hidden)
                        .filter(time -> time.quarter() < swap.claim().quarter()
                                && hidden.claim().place().equals(swap.claim().place()))
                        .ifPresent(time -> slate.draw(
                                new Conclusion.DidNot(Part.TARGET, slate.victim()), this, time.from(), swap));
            }
        }
    }
}
