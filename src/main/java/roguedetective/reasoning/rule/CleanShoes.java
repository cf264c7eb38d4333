package roguedetective.reasoning.rule;

import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Traces;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Someone without the stain of a place had not been there. */
final class CleanShoes implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Traces.Soils> soils : slate.noted(Traces.Soils.class)) {
            Thing stain = soils.claim().stain();
            PlaceId place = soils.claim().place();
            for (Cited<Traces.Boots> boots : slate.noted(Traces.Boots.class)) {
                if (!boots.claim().things().contains(stain)) {
                    slate.draw(new Conclusion.Absent(slate.victim(), place, Quarters.ALL), this, soils, boots);
                }
            }
            for (Cited<Traces.Marked> marked : slate.noted(Traces.Marked.class)) {
                slate.time(marked)
                        .filter(time -> marked.claim().stain().equals(stain))
                        .ifPresent(time -> {
                            for (PersonId who : marked.claim().clean()) {
                                slate.draw(
                                        new Conclusion.Absent(who, place, Quarters.before(time.quarter() + 1)),
                                        this,
                                        time.from(),
                                        soils);
                            }
                        });
            }
        }
    }
}
