package roguedetective.deduction;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.Kinship;
import roguedetective.village.PersonId;

/** Family and sweethearts may lie for each other, so their word for each other is worth nothing. */
final class LiedForLove implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        List<Entry> ties = Lists.where(
                reasoning.believed,
                entry -> entry.fact() instanceof Background.Attachment || entry.fact() instanceof Testimony.Retraction);
        for (Kinship tie : reasoning.village.kin()) {
            reasoning.distrust(tie.one(), tie.other());
        }
        for (Entry tie : ties) {
            reasoning.distrust(pair(tie).get(0), pair(tie).get(1));
        }
        for (Entry entry : reasoning.believed) {
            if (entry.fact() instanceof Testimony.Sighting alibi
                    && alibi.about().size() == 1
                    && (alibi.span().bits() & reasoning.quarters) != 0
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
                        0);
            }
        }
    }

    static List<PersonId> pair(Entry tie) {
        return tie.fact() instanceof Testimony.Retraction owned
                ? List.of(owned.witness(), owned.who())
                : tie.fact().about();
    }
}
