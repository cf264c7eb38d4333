package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** If the murder was done where the body lay, it was done after anyone found all well there. */
final class NothingAmissYet implements Rule {
    @Override
    public void apply(Slate slate) {
        slate.holding(Assumption.UNMOVED).ifPresent(lay -> {
            for (Cited<Traces.Body> body : slate.noted(Traces.Body.class)) {
                for (Cited<Timing.Passed> passed : slate.noted(Timing.Passed.class)) {
                    slate.time(passed)
                            .filter(time ->
                                    passed.claim().place().equals(body.claim().place()))
                            .ifPresent(time -> slate.draw(
                                    new Conclusion.Bound(
                                            slate.isGranted(Assumption.INSIDE)
                                                    ? Conclusion.Limit.DONE_FROM
                                                    : Conclusion.Limit.DIED_FROM,
                                            time.quarter()),
                                    this,
                                    time.from(),
                                    body,
                                    lay));
                }
            }
        });
    }
}
