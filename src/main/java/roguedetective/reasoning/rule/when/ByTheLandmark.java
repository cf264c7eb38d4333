package roguedetective.reasoning.rule.when;

import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Timing;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** One witness goes by an event, and another knows when it was. */
final class ByTheLandmark implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Timing.Happened> happened : slate.noted(Timing.Happened.class)) {
            Thing event = happened.claim().event();
            Moment landmark = new Moment.As(event);
            if (slate.hasClaim(claim -> (claim instanceof Claim.Momentary timed
                            && timed.moment().equals(landmark))
                    || (claim instanceof Timing.Showed showed && showed.event().equals(event)))) {
                slate.time(happened)
                        .ifPresent(time -> slate.draw(new Conclusion.Dated(event, time.quarter()), this, time.from()));
            }
        }
    }
}
