package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Once every caller who was counted has a name, nobody else was there. */
final class CountedThemIn implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Whereabouts.Callers> entry : slate.noted(Whereabouts.Callers.class)) {
            Whereabouts.Callers callers = entry.claim();
            List<PersonId> counted =
                    Claim.both(slate.suspects(), callers.victimsHome() ? List.of() : List.of(slate.victim()));
            for (PersonId who : counted) {
                List<Derived<Conclusion.Came>> others = Lists.where(slate.all(Conclusion.Came.class), step -> {
                    PersonId other = step.conclusion().who();
                    return !other.equals(who)
                            && counted.contains(other)
                            && step.conclusion().equals(new Conclusion.Came(other, callers.place(), callers.span()));
                });
                if (others.size() >= callers.count()) {
                    slate.draw(
                            new Conclusion.Absent(
                                    who, callers.place(), callers.span().quarters()),
                            this,
                            List.copyOf(others),
                            entry);
                }
            }
        }
    }
}
