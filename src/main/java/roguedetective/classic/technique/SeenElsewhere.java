package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;

/** Rules a person out for the times when a witness puts them somewhere else. */
final class SeenElsewhere implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        if (reasoning.scene == null) {
            return;
        }
        for (Noted<Testimony.Sighting> sighting : reasoning.all(Testimony.Sighting.class)) {
            if (!sighting.fact().place().equals(reasoning.scene)) {
                reasoning.ruleOut(
                        reasoning.vouchedFor(sighting.fact()),
                        sighting.fact().span().quarters(),
                        "alibi",
                        List.of(sighting.entry()));
            }
        }
        // The killer was alone with the victim, so whoever saw another person there was not the killer.
        for (Noted<Testimony.Glimpse> glimpse : reasoning.all(Testimony.Glimpse.class)) {
            if (glimpse.fact().place().equals(reasoning.scene)) {
                reasoning.ruleOut(
                        List.of(glimpse.fact().witness()),
                        glimpse.fact().span().quarters(),
                        "onlooker",
                        List.of(glimpse.entry()));
            }
        }
    }
}
