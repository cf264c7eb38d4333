package roguedetective.reasoning.rule;

import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Traces;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** On smoothed ground, the victim's prints alone show that the victim walked there, and that nobody came after. */
final class OneLineOfPrints implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Traces.Prints> entry : slate.noted(Traces.Prints.class)) {
            Traces.Prints prints = entry.claim();
            slate.dated(prints.ground()).ifPresent(smoothed -> {
                int quarter = smoothed.conclusion().quarter();
                slate.draw(new Conclusion.Bound(Conclusion.Limit.DIED_FROM, quarter), this, entry, smoothed);
                if (prints.alone()) {
                    slate.draw(new Conclusion.DiedAt(prints.place()), this, entry, smoothed);
                    for (PersonId who : slate.suspects()) {
                        slate.draw(
                                new Conclusion.Absent(who, prints.place(), Quarters.after(quarter)),
                                this,
                                entry,
                                smoothed);
                    }
                }
            });
        }
    }
}
