package roguedetective.deduction;

import java.util.List;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Noted;

/** The doctor does not lie. */
final class DoctorsWord implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Finding.TimeOfDeath> finding : reasoning.all(Finding.TimeOfDeath.class)) {
            reasoning.narrow(finding.fact().span().bits(), List.of(finding.entry()));
        }
    }
}
