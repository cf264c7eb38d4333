package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A sweet was given, or a path raked, when the one who did it says. */
final class AsTimed implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {

        for (Cited<Timing.Happened> happened : slate.noted(Timing.Happened.class)) {
            slate.time(happened)
                    .ifPresent(time -> slate.draw(
                            new Conclusion.Dated(happened.claim().event(), time.quarter()), this, time.from()));
        }
    }
}
