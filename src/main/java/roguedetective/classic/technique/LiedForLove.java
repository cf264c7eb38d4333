package roguedetective.classic.technique;

import java.util.List;
import java.util.Optional;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;
import roguedetective.village.Kinship;
import roguedetective.village.PersonId;

/** Family and sweethearts may lie for each other, so their word for each other is worth nothing. */
final class LiedForLove implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        List<Entry> ties = Lists.where(reasoning.believed, entry -> ClassicFact.bearing(entry) == Bearing.TIE);
        for (Kinship tie : reasoning.village.kin()) {
            reasoning.distrust(tie.one(), tie.other());
        }
        for (Entry tie : ties) {
            reasoning.distrust(pair(tie).get(0), pair(tie).get(1));
        }
        for (Noted<Testimony.Sighting> noted : reasoning.all(Testimony.Sighting.class)) {
            Entry entry = noted.entry();
            Testimony.Sighting alibi = noted.fact();
            if (alibi.about().size() == 1
                    && alibi.span().quarters().overlaps(reasoning.quarters)
                    && reasoning.wouldLieFor(alibi.witness(), alibi.about().get(0))) {
                List<PersonId> couple = List.of(alibi.witness(), alibi.about().get(0));
                Optional<Entry> tie = Lists.first(
                        ties,
                        each -> pair(each).containsAll(couple)
                                && reasoning
                                        .village
                                        .kinship(couple.get(0), couple.get(1))
                                        .isEmpty());
                reasoning.note(
                        tie.isEmpty() ? "family" : "sweethearts",
                        tie.map(found -> List.of(entry, found)).orElse(List.of(entry)),
                        couple,
                        Quarters.NONE);
            }
        }
    }

    private static List<PersonId> pair(Entry tie) {
        return ClassicFact.of(tie.fact()).couple();
    }
}
