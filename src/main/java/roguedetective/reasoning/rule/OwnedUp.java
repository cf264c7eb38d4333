package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** The place and the time that a liar has been made to own to are true. */
final class OwnedUp implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Whereabouts.Admission> owned : slate.noted(Whereabouts.Admission.class)) {
            owned.by()
                    .ifPresent(who -> slate.draw(
                            new Conclusion.Present(
                                    who, owned.claim().place(), owned.claim().span()),
                            this,
                            owned));
        }
    }
}
