package roguedetective.scheme.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;

/** Chooses the constable's assumptions, so that whichever he lists is about as likely as any other to be the false one. */
public final class Theories {
    private static final List<Assumption> ALIBIS = Lists.where(List.of(Assumption.values()), Assumption::isAlibi);

    /** Pairs that he never lists together, since what told against one could be put down to the other, or since no murder could have both. */
    private static final List<Set<Assumption>> CLASHES = List.of(
            Set.of(Assumption.PRESENT, Assumption.INSIDE),
            Set.of(Assumption.ALIVE, Assumption.WOUND),
            Set.of(Assumption.WOUND, Assumption.LIFELESS),
            Set.of(Assumption.UNMOVED, Assumption.INSIDE),
            Set.of(Assumption.UNMOVED, Assumption.LIFELESS),
            Set.of(Assumption.ESCAPED, Assumption.MEANT),
            Set.of(Assumption.ESCAPED, Assumption.UNMOVED),
            Set.of(Assumption.ESCAPED, Assumption.WOUND),
            Set.of(Assumption.ESCAPED, Assumption.LIFELESS));

    /** One that clashes with many must be offered more often, to be listed as often. */
    private static final Map<Assumption, Integer> WEIGHTS = Map.of(
            Assumption.ALIVE,
            3,
            Assumption.PRESENT,
            3,
            Assumption.MEANT,
            3,
            Assumption.UNMOVED,
            9,
            Assumption.INSIDE,
            5,
            Assumption.LIFELESS,
            9,
            Assumption.WOUND,
            9,
            Assumption.ESCAPED,
            20);

    private Theories() {}

    /** The assumption that an innocent is to make false as well. No trick is played with a voice, so it is the likeliest. */
    public static Assumption meddled(Assumption broken, Dice dice) {
        List<Assumption> others = Lists.where(ALIBIS, each -> each != broken);
        return dice.percent(7) ? Assumption.VOICE : dice.pick(others);
    }

    public static List<Assumption> draw(List<Assumption> broken, Rank rank, Dice dice) {
        List<Assumption> theory = new ArrayList<>(broken);
        int ofTheMurder = rank == Rank.SUPERINTENDENT && dice.percent(45) ? 2 : 3;
        while (Lists.where(theory, each -> !each.isAlibi()).size() < ofTheMurder) {
            List<Assumption> hat = new ArrayList<>();
            for (Assumption each : Lists.where(List.of(Assumption.values()), any -> fits(any, theory))) {
                hat.addAll(Collections.nCopies(WEIGHTS.getOrDefault(each, 0), each));
            }
            theory.add(dice.pick(hat));
        }
        int size = switch (rank) {
            case CONSTABLE -> 5;
            case SERGEANT -> dice.between(5, 6);
            case INSPECTOR -> 6;
            case SUPERINTENDENT -> 7;
        };
        theory.addAll(dice.some(Lists.where(ALIBIS, each -> !theory.contains(each)), size - theory.size()));
        return dice.shuffled(theory);
    }

    private static boolean fits(Assumption next, List<Assumption> theory) {
        return !Lists.any(theory, each -> each == next || CLASHES.contains(Set.of(each, next)));
    }
}
