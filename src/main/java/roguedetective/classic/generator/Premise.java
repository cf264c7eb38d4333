package roguedetective.classic.generator;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.table.Plot;
import roguedetective.classic.table.Tables;
import roguedetective.classic.technique.Technique;
import roguedetective.grid.Dice;
import roguedetective.village.Person;
import roguedetective.village.Village;

/**
 * What a case is to be about. It is kept for many evenings, so that throwing evenings away does
 * little to favour one kind of killer or plot.
 *
 * @param twists techniques that the proof must be unable to do without
 */
record Premise(Rank rank, Person killer, Plot plot, Set<Technique> twists) {
    static Set<Technique> drawTwists(Rank rank, Dice dice) {
        Set<Technique> twists = EnumSet.noneOf(Technique.class);
        switch (rank) {
            case CONSTABLE -> twists.addAll(Syllabus.newAt(rank));
            case SERGEANT -> twists.add(dice.pick(List.of(Technique.NARROWED_TIME, Technique.JOINED_DESCRIPTIONS)));
            case INSPECTOR -> twists.add(inspectorsTwist(dice));
            case SUPERINTENDENT -> twists.addAll(List.of(inspectorsTwist(dice), dice.pick(Syllabus.newAt(rank))));
        }
        if (rank == Rank.SUPERINTENDENT || (rank != Rank.CONSTABLE && dice.percent(80))) {
            twists.add(Technique.SECRET_OUT);
        }
        // A sergeant would not trust a watched door in the first place, so a tunnel alone does not make an inspector's
        // case.
        if (twists.contains(Technique.TUNNEL)) {
            twists.add(dice.pick(List.of(Technique.WALKING_TIME, Technique.UNSEEN)));
        }
        // Nobody carries a body out past a watched door.
        if (twists.contains(Technique.MOVED_BODY)) {
            twists.remove(Technique.TUNNEL);
        }
        return twists;
    }

    static Premise draw(Rank rank, Set<Technique> twists, Village village, Tables tables, Dice dice) {
        Plot plot = dice.pickAny(
                        tables.plots(),
                        each -> (each.scene() == Plot.Setting.OVER_TUNNEL) == twists.contains(Technique.TUNNEL))
                .orElse(tables.plots().get(0));
        return new Premise(rank, dice.pick(village.suspects()), plot, twists);
    }

    private static Technique inspectorsTwist(Dice dice) {
        return dice.percent(20)
                ? Technique.TUNNEL
                : dice.pick(List.of(Technique.WALKING_TIME, Technique.UNSEEN, Technique.FALSE_ALIBI));
    }

    boolean has(Technique twist) {
        return twists.contains(twist);
    }
}
