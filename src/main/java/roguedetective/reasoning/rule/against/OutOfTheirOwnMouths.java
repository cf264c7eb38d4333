package roguedetective.reasoning.rule.against;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.village.PlaceId;

/** Someone was not where they are assumed to have been, if they missed what was there or met with what was not. */
final class OutOfTheirOwnMouths implements Rule {
    private record Sighted(Thing thing, PlaceId place, Span span) {}

    @Override
    public void apply(Slate slate) {

        slate.noted(Timing.Fleeting.class)
                .forEach(sight -> test(
                        new Sighted(
                                sight.claim().thing(),
                                sight.claim().place(),
                                sight.claim().span()),
                        List.of(sight),
                        slate));
        for (Cited<Timing.Passing> sight : slate.noted(Timing.Passing.class)) {
            slate.time(sight)
                    .ifPresent(time -> test(
                            new Sighted(sight.claim().thing(), sight.claim().place(), Span.at(time.quarter())),
                            time.from(),
                            slate));
        }
    }

    private void test(Sighted sight, List<Grounds> from, Slate slate) {
        for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
            if (Lists.any(step.from(), Supposed.class::isInstance)) {
                remark(sight, step.conclusion(), slate)
                        .ifPresent(remark -> slate.draw(new Conclusion.Absurd(), this, from, remark, step));
            }
        }
    }

    private static Optional<? extends Cited<?>> remark(Sighted sight, Conclusion.Present assumed, Slate slate) {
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
