package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Those who were seen together were there, and so was whoever saw them. */
final class InCompany implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Seen> entry : slate.noted(Whereabouts.Seen.class)) {
            Whereabouts.Seen seen = entry.claim();
            for (PersonId who : Claim.both(seen.about(), entry.by().stream().toList())) {
                if (!who.equals(slate.victim())) {
                    slate.draw(new Conclusion.Present(who, seen.place(), seen.span()), this, entry);
                }
            }
        }
        for (Cited<Whereabouts.Raised> entry : slate.noted(Whereabouts.Raised.class)) {
            Whereabouts.Raised alarm = entry.claim();
            alarm.about()
                    .forEach(who -> slate.draw(new Conclusion.Present(who, alarm.place(), alarm.span()), this, entry));
        }
    }
}
