package roguedetective.reasoning.rule.against;

import java.util.Optional;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;

/** Someone was not where they are assumed to have been, if they missed what was there or met with what was not. */
final class OutOfTheirOwnMouths implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Timing.Fleeting> sight : slate.noted(Timing.Fleeting.class)) {
            for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
                if (Lists.any(step.from(), Supposed.class::isInstance)) {
                    remark(sight.claim(), step.conclusion(), slate)
                            .ifPresent(remark -> slate.draw(new Conclusion.Absurd(), this, sight, remark, step));
                }
            }
        }
    }

    private static Optional<? extends Cited<?>> remark(Timing.Fleeting sight, Conclusion.Present assumed, Slate slate) {
        Quarters stay = assumed.span().quarters();
        if (sight.place().equals(assumed.place())) {
            return Lists.first(
                    slate.noted(Whereabouts.Unnoticed.class),
                    entry -> entry.isBy(assumed.who())
                            && entry.claim().thing().equals(sight.thing())
                            && stay.overlaps(sight.span().quarters()));
        }
        return Lists.first(
                slate.noted(Whereabouts.Spotted.class),
                entry -> entry.isBy(assumed.who())
                        && entry.claim().thing().equals(sight.thing())
                        && stay.containsAll(sight.span().quarters()));
    }
}
