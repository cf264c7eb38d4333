package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.casefile.Rank;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;

/** Chooses the constable's assumptions, so that whichever he lists is about as likely as any other to be the false one. */
public final class Theories {
    private static final List<Assumption> ALIBIS = Lists.where(List.of(Assumption.values()), Assumption::isAlibi);

    /**
     * What he may assume about the murder itself. Between the two lists, each kind comes about as often as any other. None has two
     * that the same oddity would tell against, or one whose fall would make nonsense of another.
     */
    private static final List<List<Assumption>> THREES = List.of(
            List.of(Assumption.ESCAPED, Assumption.ALIVE, Assumption.PRESENT),
                    List.of(Assumption.ESCAPED, Assumption.ALIVE, Assumption.INSIDE),
            List.of(Assumption.UNMOVED, Assumption.WOUND, Assumption.MEANT),
                    List.of(Assumption.UNMOVED, Assumption.WOUND, Assumption.PRESENT),
            List.of(Assumption.LIFELESS, Assumption.INSIDE, Assumption.MEANT),
                    List.of(Assumption.LIFELESS, Assumption.ALIVE, Assumption.PRESENT));

    private static final List<List<Assumption>> TWOS = List.of(
            List.of(Assumption.ESCAPED, Assumption.ALIVE),
            List.of(Assumption.ESCAPED, Assumption.INSIDE),
            List.of(Assumption.UNMOVED, Assumption.PRESENT),
            List.of(Assumption.UNMOVED, Assumption.WOUND),
            List.of(Assumption.LIFELESS, Assumption.MEANT),
            List.of(Assumption.LIFELESS, Assumption.INSIDE),
            List.of(Assumption.WOUND, Assumption.MEANT));

    private Theories() {}

    /** The assumption that an innocent is to make false as well. No trick is played with a voice, so it is a little the likeliest. */
    public static Assumption meddled(Assumption broken, Dice dice) {
        return dice.percent(4) ? Assumption.VOICE : dice.pick(Lists.where(ALIBIS, each -> each != broken));
    }

    /** A theory that has these in it, the first of which is the trick's own. */
    public static List<Assumption> draw(List<Assumption> broken, Rank rank, Dice dice) {
        List<List<Assumption>> frames = dice.percent(rank == Rank.SUPERINTENDENT ? 58 : 25) ? TWOS : THREES;
        List<Assumption> theory = Claim.both(
                dice.pick(Lists.where(frames, frame -> broken.get(0).isAlibi() || frame.contains(broken.get(0)))),
                Lists.where(broken, Assumption::isAlibi));
        int size = switch (rank) {
            case CONSTABLE -> 5;
            case SERGEANT -> dice.between(5, 6);
            case INSPECTOR -> 6;
            case SUPERINTENDENT -> 7;
        };
        theory.addAll(dice.some(Lists.where(ALIBIS, each -> !theory.contains(each)), size - theory.size()));
        return dice.shuffled(theory);
    }
}
