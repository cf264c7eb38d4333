package roguedetective.reasoning.rule.when;

import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** The doctor is vague, but right. */
final class DoctorsHours implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Doctor> doctor : slate.noted(Timing.Doctor.class)) {
            Span span = doctor.claim().span();
            slate.draw(new Conclusion.Bound(Conclusion.Limit.DIED_FROM, span.from()), this, doctor);
            slate.draw(new Conclusion.Bound(Conclusion.Limit.DEAD_BY, span.to()), this, doctor);
        }
    }
}
