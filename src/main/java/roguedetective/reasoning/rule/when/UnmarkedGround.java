package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PlaceId;

/** Nobody has crossed unmarked ground since it was smoothed: not to kill, and not with a body. */
final class UnmarkedGround implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Traces.Prints> entry : Lists.where(
                slate.noted(Traces.Prints.class), each -> each.claim().alone())) {
            PlaceId place = entry.claim().place();
            slate.dated(entry.claim().ground()).ifPresent(smoothed -> {
                int quarter = smoothed.conclusion().quarter();
                slate.first(Conclusion.DiedAt.class, scene -> scene.place().equals(place))
                        .ifPresent(scene -> slate.holding(Assumption.INSIDE)
                                .ifPresent(inside -> slate.draw(
                                        new Conclusion.Bound(Conclusion.Limit.DONE_BY, quarter),
                                        this,
                                        entry,
                                        smoothed,
                                        scene,
                                        inside)));
                slate.bound(Conclusion.Limit.DIED_FROM)
                        .filter(alive -> alive.conclusion().quarter() > quarter)
                        .ifPresent(alive -> slate.draw(new Conclusion.DiedAt(place), this, entry, smoothed, alive));
            });
        }
    }
}
