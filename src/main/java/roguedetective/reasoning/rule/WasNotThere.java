package roguedetective.reasoning.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Absence;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Someone kept from where a part was played, for all the time that it could have been, did not play it. */
final class WasNotThere implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        // The narrowest time is the one that the player will have in mind.
        List<Derived<Conclusion.Visit>> visits = new ArrayList<>(slate.all(Conclusion.Visit.class));
        visits.sort(Comparator.comparingInt(step -> step.conclusion().span().length()));
        for (Derived<Conclusion.Visit> step : visits) {
            Conclusion.Visit visit = step.conclusion();
            for (PersonId who : Claim.both(slate.suspects(), List.of(slate.victim()))) {
                Conclusion didNot = new Conclusion.DidNot(visit.part(), who);
                if (!slate.has(didNot) && (visit.part() != Part.DYING || who.equals(slate.victim()))) {
                    List<Absence> absences = Absence.of(who, visit.place(), slate);
                    Optional<List<Grounds>> kept = visit.throughout()
                            ? Lists.first(
                                            absences,
                                            each -> each.quarters()
                                                    .overlaps(visit.span().quarters()))
                                    .map(each -> List.of(each.step()))
                            : Absence.covering(visit.span(), absences);
                    kept.ifPresent(away -> slate.draw(didNot, this, away, step));
                }
            }
        }
    }
}
