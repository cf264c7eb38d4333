package roguedetective.classic.solver;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.classic.technique.Technique;

/** In a classic case, a rank is the reasoning that it needs. */
public final class Syllabus {
    private Syllabus() {}

    public static List<Technique> newAt(Rank rank) {
        return switch (rank) {
            case CONSTABLE -> List.of(Technique.ALIBI, Technique.TRAIT);
            case SERGEANT -> List.of(Technique.SECRET_OUT, Technique.NARROWED_TIME, Technique.JOINED_DESCRIPTIONS);
            case INSPECTOR ->
                List.of(Technique.WALKING_TIME, Technique.UNSEEN, Technique.FALSE_ALIBI, Technique.TUNNEL);
            case SUPERINTENDENT -> List.of(Technique.MOVED_BODY, Technique.RESET_WATCH, Technique.PLANTED_OBJECT);
        };
    }

    public static Set<Technique> upTo(Rank rank) {
        Set<Technique> known = below(rank);
        known.addAll(newAt(rank));
        return known;
    }

    public static Set<Technique> below(Rank rank) {
        Set<Technique> known = EnumSet.of(Technique.DOCTORS_WORD, Technique.NO_ACCESS);
        for (Rank lower : Rank.values()) {
            if (!lower.isAtLeast(rank)) {
                known.addAll(newAt(lower));
            }
        }
        return known;
    }

    /** All the reasoning that is sound at this rank. Below inspector nobody lies for love, so a wife's word is good. */
    public static Set<Technique> soundAt(Rank rank) {
        Set<Technique> sound = EnumSet.allOf(Technique.class);
        if (!rank.isAtLeast(Rank.INSPECTOR)) {
            sound.remove(Technique.FALSE_ALIBI);
        }
        return sound;
    }
}
