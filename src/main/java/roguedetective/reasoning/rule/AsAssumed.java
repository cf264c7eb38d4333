package roguedetective.reasoning.rule;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Spells out what each assumption says if it holds, and what its fall leaves. */
final class AsAssumed implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        slate.draw(new Conclusion.Guilty(Part.DEED), this);
        slate.draw(new Conclusion.Played(Part.DYING, slate.victim()), this);
        slate.holding(Assumption.MEANT)
                .ifPresent(meant -> slate.draw(new Conclusion.Played(Part.TARGET, slate.victim()), this, meant));
        blame(slate, Assumption.ALIVE, Part.SIGN);
        blame(slate, Assumption.UNMOVED, Part.CARRIER);
        blame(slate, Assumption.PRESENT, Part.LAYER);
        for (Cited<Traces.Body> body : slate.noted(Traces.Body.class)) {
            slate.draw(new Conclusion.Uses(Part.DEED, body.claim().weapon()), this, body);
            slate.holding(Assumption.UNMOVED)
                    .ifPresent(
                            lay -> slate.draw(new Conclusion.DiedAt(body.claim().place()), this, body, lay));
        }
        for (Cited<Traces.Used> used : slate.noted(Traces.Used.class)) {
            slate.draw(new Conclusion.Uses(used.claim().part(), used.claim().thing()), this, used);
        }
        slate.noted(Whereabouts.Glimpse.class).forEach(glimpse -> read(glimpse, slate));
    }

    private void blame(Slate slate, Assumption assumption, Part part) {
        slate.fallen(assumption).ifPresent(fallen -> slate.draw(new Conclusion.Guilty(part), this, fallen));
    }

    private void read(Cited<Whereabouts.Glimpse> entry, Slate slate) {
        Whereabouts.Glimpse glimpse = entry.claim();
        Part part = glimpse.part();
        slate.draw(new Conclusion.Visit(part, glimpse.place(), glimpse.span(), true), this, entry);
        slate.draw(new Conclusion.Uses(part, glimpse.prop()), this, entry);
        entry.by().ifPresent(witness -> slate.draw(new Conclusion.DidNot(part, witness), this, entry));
        Assumption taken = part == Part.SIGN ? Assumption.ALIVE : Assumption.FIGURE;
        slate.holding(taken).ifPresent(held -> {
            slate.draw(new Conclusion.Played(part, glimpse.takenFor()), this, entry, held);
            slate.draw(
                    part == Part.SIGN
                            ? new Conclusion.Bound(
                                    Conclusion.Limit.DIED_FROM, glimpse.span().to() + 1)
                            : new Conclusion.Present(glimpse.takenFor(), glimpse.place(), glimpse.span()),
                    this,
                    entry,
                    held);
        });
        slate.fallen(taken)
                .filter(fallen -> part == Part.SIGN)
                .ifPresent(fallen -> slate.draw(
                        new Conclusion.Bound(
                                Conclusion.Limit.DEAD_BY, glimpse.span().from()),
                        this,
                        entry,
                        fallen));
    }
}
