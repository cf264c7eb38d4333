package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A body keeps the ground under it as it found it, and ground is not soaked the moment that rain begins. */
final class GroundBeneath implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Weather> weather : slate.noted(Timing.Weather.class)) {
            int rain = weather.claim().from();
            for (Cited<Timing.Beneath> ground : slate.noted(Timing.Beneath.class)) {
                if (ground.claim().wet()) {
                    slate.holding(Assumption.UNMOVED)
                            .ifPresent(lay -> slate.draw(
                                    new Conclusion.Bound(Conclusion.Limit.DIED_FROM, rain + 1),
                                    this,
                                    weather,
                                    ground,
                                    lay));
                } else {
                    slate.draw(new Conclusion.Bound(Conclusion.Limit.DEAD_BY, rain), this, weather, ground);
                }
            }
        }
    }
}
