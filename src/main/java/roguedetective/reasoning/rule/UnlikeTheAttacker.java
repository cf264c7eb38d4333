package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** The one who went after a witness is the killer, so it is nobody who looks different. */
final class UnlikeTheAttacker implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Fieldnotes.Described> seen : slate.noted(Fieldnotes.Described.class)) {
            Lists.where(slate.suspects(), who -> !seen.claim().fitting().contains(who))
                    .forEach(who -> slate.draw(new Conclusion.DidNot(Part.DEED, who), this, seen));
        }
    }
}
