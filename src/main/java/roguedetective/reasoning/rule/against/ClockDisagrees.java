package roguedetective.reasoning.rule.against;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A clock that showed one time at an event known to be at another is wrong. */
final class ClockDisagrees implements Rule {
    @Override
    public void apply(Slate slate) {
        slate.holding(Assumption.CLOCK).ifPresent(right -> {
            for (Cited<Timing.Showed> showed : slate.noted(Timing.Showed.class)) {
                slate.dated(showed.claim().event())
                        .filter(dated ->
                                dated.conclusion().quarter() != showed.claim().shown())
                        .ifPresent(dated -> slate.draw(new Conclusion.Absurd(), this, showed, dated, right));
            }
        });
    }
}
