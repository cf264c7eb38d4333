package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Vistas;

/** Someone who looked at a lamplit place with nothing in the way, and saw nobody, would have seen whoever was there. */
final class InFullView implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Fieldnotes.Watched> watched : slate.noted(Fieldnotes.Watched.class)) {
            PlaceId place = watched.claim().place();

            Lists.first(
                            slate.noted(Fieldnotes.InView.class),
                            view -> view.claim().from().equals(watched.claim().from())
                                    && view.claim().place().equals(place)
                                    && view.claim().outlook() == Vistas.Outlook.LAMPLIT)
                    .ifPresent(view -> slate.time(watched).ifPresent(time -> {
                        for (PersonId who : Claim.both(slate.suspects(), List.of(slate.victim()))) {
                            slate.draw(
                                    new Conclusion.Absent(who, place, Quarters.of(time.quarter())),
                                    this,
                                    time.from(),
                                    view);
                        }
                    }));
        }
    }
}
