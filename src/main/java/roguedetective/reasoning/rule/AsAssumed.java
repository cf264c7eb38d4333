package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Spells out what each assumption about the murder says if it holds, and what its fall leaves. */
final class AsAssumed implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {

        slate.draw(new Conclusion.Guilty(Part.DEED), this);
        slate.draw(new Conclusion.Played(Part.DYING, slate.victim()), this);
        slate.mistaken(false)
                .ifPresent(meant -> slate.draw(new Conclusion.Played(Part.TARGET, slate.victim()), this, meant));
        blame(slate, Assumption.ALIVE, Part.SIGN);
        blame(slate, Assumption.UNMOVED, Part.CARRIER);
        blame(slate, Assumption.PRESENT, Part.LAYER);
        for (Cited<Traces.Body> body : slate.noted(Traces.Body.class)) {
            slate.draw(new Conclusion.Uses(Part.BLOW, body.claim().weapon()), this, body);
            slate.holding(Assumption.UNMOVED)
                    .ifPresent(
                            lay -> slate.draw(new Conclusion.DiedAt(body.claim().place()), this, body, lay));
        }
        wound(slate);
        slate.noted(Whereabouts.Glimpse.class).forEach(glimpse -> read(glimpse, slate));
        slate.noted(Traces.Used.class).forEach(used -> use(used, slate));
        slate.noted(Traces.Locked.class).forEach(locked -> lock(locked, slate));
        for (Cited<Whereabouts.Raised> alarm : slate.noted(Whereabouts.Raised.class)) {
            int quarter = alarm.claim().span().from();
            slate.holding(Assumption.LIFELESS)
                    .ifPresent(dead ->
                            slate.draw(new Conclusion.Bound(Conclusion.Limit.DEAD_BY, quarter - 1), this, alarm, dead));
            slate.fallen(Assumption.LIFELESS)
                    .ifPresent(alive -> slate.draw(
                            new Conclusion.Bound(Conclusion.Limit.DIED_FROM, quarter + 1), this, alarm, alive));
        }
    }

    private void blame(Slate slate, Assumption assumption, Part part) {
        slate.fallen(assumption).ifPresent(fallen -> slate.draw(new Conclusion.Guilty(part), this, fallen));
    }

    private void wound(Slate slate) {
        slate.holding(Assumption.WOUND).ifPresent(fatal -> {
            slate.draw(new Conclusion.Guilty(Part.BLOW), this, fatal);
            slate.draw(new Conclusion.Played(Part.STRUCK, slate.victim()), this, fatal);
        });
        for (Cited<Timing.Struck> struck : slate.noted(Timing.Struck.class)) {
            int quarter = struck.claim().quarter();
            slate.holding(Assumption.WOUND)
                    .ifPresent(fatal ->
                            slate.draw(new Conclusion.Bound(Conclusion.Limit.DIED_FROM, quarter), this, struck, fatal));
            slate.fallen(Assumption.WOUND)
                    .ifPresent(fallen -> slate.draw(
                            new Conclusion.Bound(Conclusion.Limit.DEAD_BY, quarter - 1), this, struck, fallen));
            slate.draw(new Conclusion.Bound(Conclusion.Limit.DEAD_BY, quarter), this, struck);
        }
    }

    /** If the killer had what a figure wore, the killer was the figure. */
    private void use(Cited<Traces.Used> used, Slate slate) {
        Traces.Used claim = used.claim();
        slate.draw(new Conclusion.Uses(claim.part(), claim.thing()), this, used);
        Lists.first(
                        slate.noted(Whereabouts.Glimpse.class),
                        glimpse -> claim.part() == Part.DEED
                                && glimpse.claim().prop().equals(claim.thing()))
                .ifPresent(glimpse ->
                        slate.draw(new Conclusion.Guilty(glimpse.claim().part()), this, used, glimpse));
    }

    /** The killer had to lock up only if it was done in there, by hand, before the door was forced. */
    private void lock(Cited<Traces.Locked> locked, Slate slate) {
        List<Assumption> needed = List.of(Assumption.INSIDE, Assumption.PRESENT, Assumption.WOUND, Assumption.LIFELESS);
        List<Grounds> held = needed.stream()
                .<Grounds>flatMap(each -> slate.holding(each).stream())
                .toList();
        if (held.size() == needed.size()) {
            slate.draw(new Conclusion.Uses(Part.DEED, locked.claim().keys()), this, held, locked);
        }
    }

    private void read(Cited<Whereabouts.Glimpse> entry, Slate slate) {
        Whereabouts.Glimpse glimpse = entry.claim();
        Part part = glimpse.part();
        slate.draw(new Conclusion.Visit(part, glimpse.place(), glimpse.span(), true), this, entry);
        slate.draw(new Conclusion.Uses(part, glimpse.prop()), this, entry);
        entry.by().ifPresent(witness -> slate.draw(new Conclusion.DidNot(part, witness), this, entry));
        slate.holding(glimpse.taken()).ifPresent(held -> {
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
        slate.fallen(glimpse.taken())
                .ifPresent(fallen -> slate.draw(
                        part == Part.SIGN
                                ? new Conclusion.Bound(
                                        Conclusion.Limit.DEAD_BY, glimpse.span().from() - 1)
                                : new Conclusion.DidNot(part, glimpse.takenFor()),
                        this,
                        entry,
                        fallen));
    }
}
