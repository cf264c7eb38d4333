package roguedetective.reasoning.rule.when;

import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;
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
                for (PersonId who : slate.suspects()) {
                    slate.draw(new Conclusion.Absent(who, place, Quarters.after(quarter)), this, entry, smoothed);
                }
                slate.bound(Conclusion.Limit.DIED_FROM)
                        .filter(alive -> alive.conclusion().quarter() > quarter)
                        .ifPresent(alive -> slate.draw(new Conclusion.DiedAt(place), this, entry, smoothed, alive));
            });
        }
    }
}
