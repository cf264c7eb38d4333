package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** What became of a sample shows whether the poison or the trap was there by then. */
final class AlreadyDeadly implements Rule {
    @Override
    public void apply(Slate slate) {
        // A string that turns out to be a snare says nothing of any other.
        boolean poison =
                Lists.any(slate.noted(Traces.Body.class), body -> body.claim().means() == Means.POISON);
        for (Cited<Timing.Sampled> sampled : slate.noted(Timing.Sampled.class)) {
            for (Cited<Timing.Upshot> upshot : slate.noted(Timing.Upshot.class)) {
                boolean deadly = upshot.claim().deadly();
                Conclusion.Limit limit = deadly ? Conclusion.Limit.DONE_BY : Conclusion.Limit.DONE_FROM;
                slate.time(sampled)
                        .filter(time ->
                                upshot.claim().token().equals(sampled.claim().token()) && (deadly || poison))
                        .ifPresent(time ->
                                slate.draw(new Conclusion.Bound(limit, time.quarter()), this, time.from(), upshot));
            }
        }
    }
}
