package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Nobody used a thing that they could not get at. */
final class CouldNotGetAtIt implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Ways.Had> had : slate.noted(Ways.Had.class)) {
            for (Derived<Conclusion.Uses> uses : slate.all(Conclusion.Uses.class)) {
                if (uses.conclusion().thing().equals(had.claim().thing())) {
                    Lists.where(slate.suspects(), who -> !had.claim().about().contains(who))
                            .forEach(who -> slate.draw(
                                    new Conclusion.DidNot(uses.conclusion().part(), who), this, uses, had));
                }
            }
        }
    }
}
