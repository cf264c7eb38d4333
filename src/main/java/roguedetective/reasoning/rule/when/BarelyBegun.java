package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Something that the victim had barely begun is a stopwatch, once it is known when they began it. */
final class BarelyBegun implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Unspent> unspent : slate.noted(Timing.Unspent.class)) {
            slate.dated(unspent.claim().thing()).ifPresent(begun -> {
                int quarter = begun.conclusion().quarter();
                slate.draw(new Conclusion.Bound(Conclusion.Limit.DIED_FROM, quarter), this, unspent, begun);
                slate.draw(new Conclusion.Bound(Conclusion.Limit.DEAD_BY, quarter + 1), this, unspent, begun);
            });
        }
    }
}
