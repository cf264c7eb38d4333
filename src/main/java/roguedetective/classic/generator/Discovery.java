package roguedetective.classic.generator;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.grid.Lists;
import roguedetective.village.Village;

/** What a detective could come to know, and the lies that would still be standing then. */
record Discovery(List<Entry> entries, List<Testimony> unbroken) {
    static Discovery of(List<Clue> clues, List<Testimony> lies, Village village) {
        List<Entry> all = Clue.entries(clues);
        List<Entry> known = Lists.where(all, entry -> !entry.heldBack());
        List<Testimony> standing = new ArrayList<>(lies);
        for (int i = 0; i < standing.size(); i++) {
            Testimony lie = standing.get(i);
            if (Lists.any(known, entry -> !entry.is(Matter.ACCOUNT) && lie.isRefutedBy(entry.fact(), village))) {
                known.addAll(Lists.where(
                        all, entry -> entry.heldBack() && lie.witness().equals(entry.speaker())));
                standing.remove(i);
                i = -1;
            }
        }
        return new Discovery(known, standing);
    }

    /** Those that following the leads and breaking the lies would bring out. No proof may need anything else. */
    static List<Clue> forthcoming(List<Clue> clues) {
        return Lists.where(clues, clue -> clue.fact().speaker().isEmpty() || clue.isVolunteered());
    }
}
