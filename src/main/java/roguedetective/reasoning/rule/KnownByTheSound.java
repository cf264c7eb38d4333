package roguedetective.reasoning.rule;

import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Someone who passed unseen is named by a quirk that nobody else has. */
final class KnownByTheSound implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Passer> passer : slate.noted(Whereabouts.Passer.class)) {
            for (Cited<Ways.Had> had : slate.noted(Ways.Had.class)) {
                if (had.claim().thing().equals(passer.claim().quirk())
                        && had.claim().about().size() == 1) {
                    slate.time(passer)
                            .ifPresent(time -> slate.draw(
                                    new Conclusion.Present(
                                            had.claim().about().get(0),
                                            passer.claim().place(),
                                            Span.at(time.quarter())),
                                    this,
                                    time.from(),
                                    had));
                }
            }
        }
    }
}
