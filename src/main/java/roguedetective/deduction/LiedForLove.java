package roguedetective.deduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import roguedetective.evidence.Background;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Noted;
import roguedetective.evidence.Testimony;
import roguedetective.village.Kinship;
import roguedetective.village.PersonId;

/** Family and sweethearts may lie for each other, so their word for each other is worth nothing. */
final class LiedForLove implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Kinship tie : reasoning.village.kin()) {
            doubt(reasoning, tie.one(), tie.other(), List.of());
        }
        for (Noted<Background.Attachment> tie : reasoning.all(Background.Attachment.class)) {
            doubt(reasoning, tie.fact().one(), tie.fact().other(), List.of(tie.entry()));
        }
        for (Noted<Testimony.Retraction> owned : reasoning.all(Testimony.Retraction.class)) {
            doubt(reasoning, owned.fact().witness(), owned.fact().who(), List.of(owned.entry()));
        }
    }

    private static void doubt(Reasoning reasoning, PersonId one, PersonId other, List<Entry> tie) {
        if (reasoning.wouldLieFor(one, other)) {
            return;
        }
        reasoning.loyalties.computeIfAbsent(one, key -> new HashSet<>()).add(other);
        reasoning.loyalties.computeIfAbsent(other, key -> new HashSet<>()).add(one);
        for (Noted<Testimony.Sighting> alibi : reasoning.all(Testimony.Sighting.class)) {
            Testimony.Sighting sighting = alibi.fact();
            PersonId loved = sighting.witness().equals(one) ? other : one;
            if (sighting.about().equals(List.of(loved))
                    && reasoning.wouldLieFor(sighting.witness(), loved)
                    && (sighting.span().bits() & reasoning.quarters) != 0) {
                List<Entry> because = new ArrayList<>(List.of(alibi.entry()));
                because.addAll(tie);
                reasoning.note(
                        tie.isEmpty() ? "family" : "sweethearts", because, List.of(sighting.witness(), loved), 0);
            }
        }
    }
}
