package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** While the animal was quiet, nobody was there but its friends. */
final class KeptQuiet implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Ways.Guard> guard : slate.noted(Ways.Guard.class)) {
            for (Cited<Ways.Quiet> quiet : slate.noted(Ways.Quiet.class)) {
                for (PersonId who : Claim.both(slate.suspects(), List.of(slate.victim()))) {
                    if (quiet.claim().animal().equals(guard.claim().animal())
                            && !guard.claim().about().contains(who)) {
                        slate.draw(
                                new Conclusion.Absent(
                                        who,
                                        guard.claim().place(),
                                        quiet.claim().span().quarters()),
                                this,
                                guard,
                                quiet);
                    }
                }
            }
        }
    }
}
