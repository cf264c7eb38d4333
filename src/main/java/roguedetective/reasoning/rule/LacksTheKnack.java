package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Nobody did what they cannot do. */
final class LacksTheKnack implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Ways.Shows> shows : slate.noted(Ways.Shows.class)) {
            for (Cited<Ways.Able> able : slate.noted(Ways.Able.class)) {
                if (able.claim().knack().equals(shows.claim().knack())) {
                    for (PersonId who : able.claim().cannot()) {
                        slate.draw(new Conclusion.DidNot(shows.claim().part(), who), this, shows, able);
                    }
                }
            }
        }
    }
}
