package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A habit kept shows that the victim lived to its hour, and one not kept, that they did not. */
final class HabitTells implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Habit> habit : slate.noted(Timing.Habit.class)) {
            for (Cited<Timing.Kept> kept : slate.noted(Timing.Kept.class)) {
                if (kept.claim().thing().equals(habit.claim().thing())) {
                    Conclusion.Limit limit =
                            kept.claim().kept() ? Conclusion.Limit.DIED_FROM : Conclusion.Limit.DEAD_BY;
                    slate.time(habit)
                            .ifPresent(time ->
                                    slate.draw(new Conclusion.Bound(limit, time.quarter()), this, time.from(), kept));
                }
            }
        }
    }
}
