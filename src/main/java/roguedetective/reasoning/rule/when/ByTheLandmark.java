package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Puts a time to an event, so that whatever was done as it happened has a time too. */
final class ByTheLandmark implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Happened> happened : slate.noted(Timing.Happened.class)) {
            slate.time(happened)
                    .ifPresent(time -> slate.draw(
                            new Conclusion.Dated(happened.claim().event(), time.quarter()), this, time.from()));
        }
    }
}
