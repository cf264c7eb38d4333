package roguedetective.reasoning.rule.when;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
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
import roguedetective.reasoning.Supposed;

/** The deed comes no later than the death, and with it if the killer was present. Both were at the scene, unless the deed is traced elsewhere. */
final class DeedAndDeath implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        // By the rules of fair play it was all done last evening.
        slate.draw(new Conclusion.Bound(Conclusion.Limit.DONE_FROM, 0), this);
        carry(slate, Conclusion.Limit.DONE_FROM, Conclusion.Limit.DIED_FROM, 0, List.of());
        carry(slate, Conclusion.Limit.DEAD_BY, Conclusion.Limit.DONE_BY, 0, List.of());
        slate.holding(Assumption.PRESENT)
                .<Grounds>map(held -> held)
                .or(() -> Lists.first(
                        slate.noted(Traces.Body.class), body -> body.claim().means() == Means.BLADE))
                .ifPresent(present -> {
                    // Someone who was struck elsewhere may have lived to walk home.
                    Optional<Supposed> inside = slate.holding(Assumption.INSIDE);
                    List<Grounds> because = Claim.both(
                            List.of(present),
                            inside.<Grounds>map(held -> held).stream().toList());
                    int lingered = inside.isPresent() ? 0 : 1;
                    carry(slate, Conclusion.Limit.DIED_FROM, Conclusion.Limit.DONE_FROM, -lingered, because);
                    carry(slate, Conclusion.Limit.DONE_BY, Conclusion.Limit.DEAD_BY, lingered, because);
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

    private void carry(Slate slate, Conclusion.Limit from, Conclusion.Limit to, int later, List<Grounds> because) {
        slate.bound(from)
                .ifPresent(bound -> slate.draw(
                        new Conclusion.Bound(
                                to,
                                Math.max(
                                        0,
                                        Math.min(
                                                slate.evening().to(),
                                                bound.conclusion().quarter() + later))),
                        this,
                        because,
                        bound));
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
                    Optional<Supposed> inside = slate.holding(Assumption.INSIDE);
                    if (part == Part.DYING || inside.isPresent()) {
                        for (Derived<Conclusion.DiedAt> scene : slate.all(Conclusion.DiedAt.class)) {
                            slate.draw(
                                    new Conclusion.Visit(
                                            part, scene.conclusion().place(), span, false),
                                    this,
                                    Claim.<Grounds>both(
                                            List.of(from, to, scene),
                                            part == Part.DYING ? List.of() : List.of(inside.orElseThrow())));
                        }
                    } else {
                        for (Cited<Traces.Traced> traced : slate.noted(Traces.Traced.class)) {
                            slate.draw(
                                    new Conclusion.Visit(part, traced.claim().place(), span, false),
                                    this,
                                    from,
                                    to,
                                    traced);
                        }
                    }
                }));
    }
}
