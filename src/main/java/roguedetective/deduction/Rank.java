package roguedetective.deduction;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import roguedetective.content.English;
import roguedetective.grid.Lists;

/** A rank is the reasoning that its cases need. */
public enum Rank {
    CONSTABLE(6, 4.0, 24 + 12),
    SERGEANT(8, 3.0, 24 + 12),
    INSPECTOR(11, 2.0, 24 + 10),
    SUPERINTENDENT(14, 1.5, 24 + 8);

    private final int suspects;
    private final double allowance;
    private final int inquestHour;

    Rank(int suspects, double allowance, int inquestHour) {
        this.suspects = suspects;
        this.allowance = allowance;
        this.inquestHour = inquestHour;
    }

    public static List<String> names() {
        return Lists.map(List.of(values()), English::key);
    }

    public int suspects() {
        return suspects;
    }

    /** How many times the bot's median time the deadline is meant to allow, in waking hours. */
    public double allowance() {
        return allowance;
    }

    /** In hours from Monday midnight. Calibrated by {@code survey}, which prints the hour that the allowance asks for. */
    public int inquestHour() {
        return inquestHour;
    }

    /** 1 for a constable, up to 4. */
    public int grade() {
        return List.of(values()).indexOf(this) + 1;
    }

    public boolean isAtLeast(Rank other) {
        return compareTo(other) >= 0;
    }

    public List<Technique> newTechniques() {
        return switch (this) {
            case CONSTABLE -> List.of(Technique.ALIBI, Technique.TRAIT);
            case SERGEANT -> List.of(Technique.SECRET_OUT, Technique.NARROWED_TIME, Technique.JOINED_DESCRIPTIONS);
            case INSPECTOR ->
                List.of(Technique.WALKING_TIME, Technique.UNSEEN, Technique.FALSE_ALIBI, Technique.TUNNEL);
            case SUPERINTENDENT -> List.of(Technique.MOVED_BODY, Technique.RESET_WATCH, Technique.PLANTED_OBJECT);
        };
    }

    public Set<Technique> techniques() {
        Set<Technique> known = techniquesBelow();
        known.addAll(newTechniques());
        return known;
    }

    public Set<Technique> techniquesBelow() {
        Set<Technique> known = EnumSet.of(Technique.DOCTORS_WORD, Technique.NO_ACCESS);
        for (Rank rank : values()) {
            if (!rank.isAtLeast(this)) {
                known.addAll(rank.newTechniques());
            }
        }
        return known;
    }

    /** All the reasoning that is sound at this rank. Below inspector nobody lies for love, so a wife's word is good. */
    public Set<Technique> soundTechniques() {
        Set<Technique> sound = EnumSet.allOf(Technique.class);
        if (!isAtLeast(INSPECTOR)) {
            sound.remove(Technique.FALSE_ALIBI);
        }
        return sound;
    }
}
