package roguedetective.classic.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.Contradiction;
import roguedetective.classic.fact.Background;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Finds the lies that a casebook could already break. */
public final class Contradictions {
    private Contradictions() {}

    /** Every claim and entry that conflict, for those who have not yet changed their word. */
    public static List<Contradiction> among(List<Entry> entries, Village village) {
        Set<PersonId> broken = new HashSet<>(Lists.map(Lists.where(entries, Entry::heldBack), Entry::speaker));
        List<Background.Attachment> sweethearts = Noted.facts(entries, Background.Attachment.class);
        Set<Integer> forLove = new HashSet<>();
        for (Noted<Testimony.Sighting> alibi : Noted.among(entries, Testimony.Sighting.class)) {
            if (mayBeForLove(alibi.fact(), sweethearts, village)) {
                forLove.add(alibi.entry().number());
            }
        }
        List<Contradiction> found = new ArrayList<>();
        for (Noted<Testimony> claim : Noted.among(entries, Testimony.class)) {
            PersonId speaker = claim.fact().witness();
            if ((claim.entry().is(Matter.ACCOUNT)
                            || forLove.contains(claim.entry().number()))
                    && !broken.contains(speaker)) {
                for (Entry evidence : entries) {
                    if (!evidence.is(Matter.ACCOUNT) && claim.fact().isRefutedBy(evidence.fact(), village)) {
                        found.add(new Contradiction(speaker, claim.entry(), evidence));
                    }
                }
            }
        }
        return found;
    }

    private static boolean mayBeForLove(
            Testimony.Sighting alibi, List<Background.Attachment> sweethearts, Village village) {
        PersonId loved = alibi.about().get(0);
        return alibi.about().size() == 1
                && alibi.together()
                && (village.kinship(alibi.witness(), loved).isPresent()
                        || Lists.any(sweethearts, tie -> tie.about().containsAll(List.of(alibi.witness(), loved))));
    }
}
