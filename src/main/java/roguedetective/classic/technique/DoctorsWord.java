package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;

/** The doctor does not lie. */
final class DoctorsWord implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Finding.TimeOfDeath> finding : reasoning.all(Finding.TimeOfDeath.class)) {
            reasoning.narrow(finding.fact().span().quarters(), List.of(finding.entry()));
        }
    }
}
