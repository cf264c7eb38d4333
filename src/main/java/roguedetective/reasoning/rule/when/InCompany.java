package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** A witness says where others were or were not, and so where the witness was, and that a victim who was seen was alive. */
final class InCompany implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Whereabouts.Seen> entry : slate.noted(Whereabouts.Seen.class)) {
            Whereabouts.Seen seen = entry.claim();
            for (PersonId who : Claim.both(seen.about(), entry.by().stream().toList())) {
                if (who.equals(slate.victim())) {
                    slate.draw(
                            new Conclusion.Bound(
                                    Conclusion.Limit.DIED_FROM, seen.span().to()),
                            this,
                            entry);
                } else {
                    slate.draw(new Conclusion.Present(who, seen.place(), seen.span()), this, entry);
                }
            }
        }
        for (Cited<Whereabouts.Clocked> entry : slate.noted(Whereabouts.Clocked.class)) {
            Whereabouts.Clocked seen = entry.claim();
            slate.holding(Assumption.CLOCK)
                    .ifPresent(right -> Claim.both(
                                    seen.about(), entry.by().stream().toList())
                            .forEach(who -> slate.draw(
                                    new Conclusion.Present(who, seen.place(), seen.span()), this, entry, right)));
        }
        for (Cited<Whereabouts.Missed> entry : slate.noted(Whereabouts.Missed.class)) {
            Whereabouts.Missed missed = entry.claim();
            slate.draw(
                    new Conclusion.Absent(
                            missed.who(), missed.place(), missed.span().quarters()),
                    this,
                    entry);
        }
    }
}
