package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Someone who was looked for at a place, and not found, was not there. */
final class WasMissed implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Missed> entry : slate.noted(Whereabouts.Missed.class)) {
            Whereabouts.Missed missed = entry.claim();
            slate.draw(
                    new Conclusion.Absent(
                            missed.who(), missed.place(), missed.span().quarters()),
                    this,
                    entry);
        }
    }
}
