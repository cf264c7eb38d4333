package roguedetective.reasoning.rule;

import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.village.PersonId;

/** Whoever waited for the victim knew of the change of plan, and whoever waited for the usual person did not. */
final class KnewOfTheChange implements Rule {
    @Override
    public void apply(Slate slate) {
        Optional<Supposed> mistaken = slate.mistaken(true);
        for (Cited<Ways.Swap> swap : slate.noted(Ways.Swap.class)) {
            PersonId usual = swap.claim().usual();
            mistaken.ifPresent(fallen -> {
                slate.draw(new Conclusion.Played(Part.TARGET, usual), this, swap, fallen);
                slate.draw(new Conclusion.DidNot(Part.DEED, usual), this, swap, fallen);
                for (Derived<Conclusion.Present> there : slate.all(Conclusion.Present.class)) {
                    if (overheard(there.conclusion(), swap.claim())
                            && slate.suspects().contains(there.conclusion().who())) {
                        slate.draw(
                                new Conclusion.DidNot(
                                        Part.DEED, there.conclusion().who()),
                                this,
                                swap,
                                there,
                                fallen);
                    }
                }
            });
        }
        for (Cited<Ways.Heard> heard : slate.noted(Ways.Heard.class)) {
            for (PersonId who : slate.suspects()) {
                Conclusion didNot = new Conclusion.DidNot(Part.DEED, who);
                if (heard.claim().about().contains(who)) {
                    mistaken.ifPresent(fallen -> slate.draw(didNot, this, heard, fallen));
                } else {
                    // Only someone who killed at the place of the chore had to know of it.
                    slate.mistaken(false)
                            .ifPresent(meant -> slate.holding(Assumption.UNMOVED)
                                    .ifPresent(lay -> slate.draw(didNot, this, heard, meant, lay)));
                }
            }
        }
    }

    private static boolean overheard(Conclusion.Present there, Ways.Swap swap) {
        return there.place().equals(swap.settledAt())
                && there.span().quarters().overlaps(Span.at(swap.quarter()).quarters());
    }
}
