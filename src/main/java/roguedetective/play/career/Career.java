package roguedetective.play.career;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Rank;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.View;
import roguedetective.play.values.Item;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Verdict;

/**
 * Five cases in five villages, with kit, wounds and standing carried from each to the next.
 *
 * @param names of its five cases; empty if they are classic, and go by the seed
 * @param cases a line for each case closed
 * @param rewards what may be chosen before the next case; empty once one is
 */
public record Career(
        String seed,
        List<String> names,
        Profile detective,
        List<String> cases,
        int failures,
        int score,
        boolean dead,
        List<Reward> rewards) {
    public static final List<Rank> RANKS =
            List.of(Rank.CONSTABLE, Rank.SERGEANT, Rank.INSPECTOR, Rank.INSPECTOR, Rank.SUPERINTENDENT);

    private static final int MENDS_BETWEEN_CASES = 4;

    /** A piece of kit, or with none, a rest cure. */
    public record Reward(@Nullable Item item) {
        public String label() {
            return item == null
                    ? "A fortnight at the seaside: wounds and standing mended, and 2 more health."
                    : English.capital(item.name()) + ": " + item.about();
        }
    }

    public static Career begin(String seed, List<String> names, Assets assets) {
        return new Career(seed, names, Profile.recruit(assets), List.of(), 0, 0, false, List.of());
    }

    public boolean isOver() {
        return dead || failures >= 2 || cases.size() >= RANKS.size();
    }

    public Rank rank() {
        return RANKS.get(Math.min(cases.size(), RANKS.size() - 1));
    }

    public String caseSeed() {
        return names.isEmpty()
                ? seed + " case " + (cases.size() + 1)
                : names.get(Math.min(cases.size(), names.size() - 1));
    }

    public Career after(View view, Ending ending) {
        Verdict verdict = ending.outcome().verdict();
        Profile now = view.detective();
        int standing =
                Math.max(3, Math.min(Profile.FULL_STANDING, now.standing() + (verdict == Verdict.CONVICTED ? 2 : -2)));
        Profile rested = new Profile(
                Math.min(now.maxHealth(), now.health() + MENDS_BETWEEN_CASES),
                now.maxHealth(),
                standing,
                now.carried(),
                now.worn());
        List<String> closed = new ArrayList<>(cases);
        closed.add(view.village().name() + ", " + English.key(view.brief().rank()) + ": " + verdict.words());
        Career next = new Career(
                seed,
                names,
                rested,
                closed,
                failures + (verdict == Verdict.CONVICTED ? 0 : 1),
                score + ending.score(),
                verdict == Verdict.DEAD,
                List.of());
        List<Item> lacking = Lists.where(
                view.field().isOffered() ? Item.forFieldwork(view.assets()) : Item.all(view.assets()),
                item -> (item.slot() != Item.Slot.NONE || !item.bonuses().isEmpty())
                        && !Lists.any(now.carried(), item::equals)
                        && !Lists.any(now.worn(), item::equals));
        List<Reward> offered = Lists.map(Dice.of(caseSeed()).some(lacking, 2), Reward::new);
        offered.add(new Reward(null));
        return next.isOver() ? next : next.with(rested, offered);
    }

    public Career taking(Reward reward) {
        Item item = reward.item();
        if (item == null) {
            return with(
                    new Profile(
                            detective.maxHealth() + 2,
                            detective.maxHealth() + 2,
                            Profile.FULL_STANDING,
                            detective.carried(),
                            detective.worn()),
                    List.of());
        }
        List<Item> carried = new ArrayList<>(detective.carried());
        List<Item> worn = new ArrayList<>(detective.worn());
        (item.slot() == Item.Slot.NONE || Lists.any(worn, each -> each.slot() == item.slot()) ? carried : worn)
                .add(item);
        return with(
                new Profile(detective.health(), detective.maxHealth(), detective.standing(), carried, worn), List.of());
    }

    private Career with(Profile changed, List<Reward> offered) {
        return new Career(seed, names, changed, cases, failures, score, dead, offered);
    }

    /** How it ended, in a word. */
    public String fate() {
        return dead ? "died" : failures >= 2 ? "dismissed" : "retired";
    }

    /** The obituary or the notice of retirement. */
    public List<String> notice(Assets assets) {
        int won = cases.size() - failures;
        List<String> lines = new ArrayList<>(List.of(assets.phrases("narration")
                .say(
                        "career." + fate(),
                        score,
                        Slots.of("rank", English.key(RANKS.get(Math.max(0, cases.size() - 1))))
                                .and("convictions", won == 0 ? "no convictions" : English.count(won, "conviction")))));
        lines.addAll(cases);
        lines.add("Score: " + score);
        return lines;
    }
}
