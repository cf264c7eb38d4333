package roguedetective.reasoning.rule.against;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Whoever did it in a good light, and at arm's length, saw who it was. */
final class NoMistaking implements Rule {
    @Override
    public void apply(Slate slate) {

        slate.holding(Assumption.ESCAPED)
                .filter(any -> slate.isGranted(Assumption.PRESENT) && slate.isGranted(Assumption.INSIDE))
                .ifPresent(mistake -> {
                    for (Cited<Timing.Lit> lit : slate.noted(Timing.Lit.class)) {
                        slate.bound(Conclusion.Limit.DONE_FROM)
                                .filter(done -> done.conclusion().quarter()
                                        >= lit.claim().quarter())
                                .ifPresent(done -> slate.draw(new Conclusion.Absurd(), this, lit, done, mistake));
                    }
                });
    }
}
