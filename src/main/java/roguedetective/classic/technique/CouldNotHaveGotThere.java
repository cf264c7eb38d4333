package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Span;
import roguedetective.village.PlaceId;

/** Rules a person out when the walk between the scene and where they were seen is too long. */
final class CouldNotHaveGotThere implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        PlaceId scene = reasoning.scene;
        if (scene == null) {
            return;
        }
        for (Noted<Testimony.Sighting> sighting : reasoning.all(Testimony.Sighting.class)) {
            int walk = reasoning.village.quartersBetween(sighting.fact().place(), scene);
            Span seen = sighting.fact().span();
            if (walk > 1) {
                reasoning.ruleOut(
                        reasoning.vouchedFor(sighting.fact()),
                        ClassicHours.EVENING
                                .within(seen.from() - walk + 1, seen.to() + walk - 1)
                                .quarters(),
                        "tooFar",
                        List.of(sighting.entry()));
            }
        }
    }
}
