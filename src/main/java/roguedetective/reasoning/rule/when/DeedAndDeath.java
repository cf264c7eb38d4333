package roguedetective.reasoning.rule.when;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** The deed comes no later than the death, and with it if the killer was present. Both were at the scene. */
final class DeedAndDeath implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        // By the rules of fair play it was all done last evening.
        slate.draw(new Conclusion.Bound(Conclusion.Limit.DONE_FROM, 0), this);
        carry(slate, Conclusion.Limit.DONE_FROM, Conclusion.Limit.DIED_FROM, List.of());
        carry(slate, Conclusion.Limit.DEAD_BY, Conclusion.Limit.DONE_BY, List.of());
        slate.holding(Assumption.PRESENT)
                .<Grounds>map(held -> held)
                .or(() -> Lists.first(
                        slate.noted(Traces.Body.class), body -> body.claim().means() == Means.BLADE))
                .ifPresent(present -> {
                    carry(slate, Conclusion.Limit.DIED_FROM, Conclusion.Limit.DONE_FROM, List.of(present));
                    carry(slate, Conclusion.Limit.DONE_BY, Conclusion.Limit.DEAD_BY, List.of(present));
                });
        place(slate, Part.DYING, Conclusion.Limit.DIED_FROM, Conclusion.Limit.DEAD_BY);
        place(slate, Part.DEED, Conclusion.Limit.DONE_FROM, Conclusion.Limit.DONE_BY);
        carrier(slate);
    }

    /** Whoever moved the body came to where it lay, some time after the death. */
    private void carrier(Slate slate) {
        slate.fallen(Assumption.UNMOVED)
                .ifPresent(moved -> slate.bound(Conclusion.Limit.DIED_FROM).ifPresent(dead -> {
                    for (Cited<Traces.Body> body : slate.noted(Traces.Body.class)) {
                        Span span = new Span(
                                dead.conclusion().quarter(), slate.evening().to());
                        slate.draw(
                                new Conclusion.Visit(Part.CARRIER, body.claim().place(), span, false),
                                this,
                                body,
                                dead,
                                moved);
                    }
                }));
    }

    private void carry(Slate slate, Conclusion.Limit from, Conclusion.Limit to, List<Grounds> because) {
        slate.bound(from)
                .ifPresent(bound ->
                        slate.draw(new Conclusion.Bound(to, bound.conclusion().quarter()), this, because, bound));
    }

    private void place(Slate slate, Part part, Conclusion.Limit earliest, Conclusion.Limit latest) {
        slate.bound(earliest)
                .ifPresent(from -> slate.bound(latest).ifPresent(to -> {
                    Span span = new Span(
                            from.conclusion().quarter(), to.conclusion().quarter());
                    if (span.length() <= 0) {
                        slate.draw(new Conclusion.Absurd(), this, from, to);
                        return;
                    }
                    for (Derived<Conclusion.DiedAt> scene : slate.all(Conclusion.DiedAt.class)) {
                        slate.draw(
                                new Conclusion.Visit(part, scene.conclusion().place(), span, false),
                                this,
                                from,
                                to,
                                scene);
                    }
                }));
    }
}
