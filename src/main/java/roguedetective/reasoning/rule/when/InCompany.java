package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Another's word says where someone was or was not, and that a victim who was seen was alive. */
final class InCompany implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Whereabouts.Seen> entry : slate.noted(Whereabouts.Seen.class)) {
            Whereabouts.Seen seen = entry.claim();
            for (PersonId who : seen.about()) {
                if (who.equals(slate.victim())) {
                    slate.draw(
                            new Conclusion.Bound(
                                    Conclusion.Limit.DIED_FROM, seen.span().to()),
                            this,
                            entry);
                } else if (entry.speaksFor(who)) {
                    slate.draw(new Conclusion.Present(who, seen.place(), seen.span()), this, entry);
                }
            }
        }
        for (Cited<Whereabouts.Clocked> entry : slate.noted(Whereabouts.Clocked.class)) {
            Whereabouts.Clocked seen = entry.claim();
            slate.holding(Assumption.CLOCK)
                    .ifPresent(right -> slate.draw(
                            new Conclusion.Present(seen.who(), seen.place(), seen.span()), this, entry, right));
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
