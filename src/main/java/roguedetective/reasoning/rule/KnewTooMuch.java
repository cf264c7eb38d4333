package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Whoever speaks of a thing that only the killer could know is the killer. */
final class KnewTooMuch implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Ways.Privy> privy : slate.noted(Ways.Privy.class)) {
            for (Cited<Ways.Remarked> remark : slate.noted(Ways.Remarked.class)) {
                remark.by()
                        .filter(speaker ->
                                remark.claim().detail().equals(privy.claim().detail())
                                        && !privy.claim().about().contains(speaker))
                        .ifPresent(speaker -> Lists.where(slate.suspects(), who -> !who.equals(speaker))
                                .forEach(
                                        who -> slate.draw(new Conclusion.DidNot(Part.DEED, who), this, remark, privy)));
            }
        }
    }
}
