package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Whoever the animal went for was none of its friends. */
final class BarkedAtAStranger implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Ways.Guard> guard : slate.noted(Ways.Guard.class)) {
            for (Cited<Ways.Barked> barked : slate.noted(Ways.Barked.class)) {
                if (barked.claim().animal().equals(guard.claim().animal())) {
                    for (PersonId who : guard.claim().about()) {
                        slate.draw(new Conclusion.DidNot(barked.claim().part(), who), this, guard, barked);
                    }
                }
            }
        }
    }
}
