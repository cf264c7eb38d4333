package roguedetective.store.parts;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.play.career.Career;
import roguedetective.play.values.Profile;

/** The career in hand. */
public record StoredCareer(
        String seed, Holder detective, List<String> cases, int failures, int score, boolean dead, List<Offer> rewards) {
    /** The detective, between cases. */
    public record Holder(int health, int maxHealth, int standing, List<StoredItem> carried, List<StoredItem> worn) {}

    /** With no item, a rest cure. */
    public record Offer(Optional<StoredItem> item) {}

    public static StoredCareer of(Career career) {
        Profile now = career.detective();
        return new StoredCareer(
                career.seed(),
                new Holder(
                        now.health(),
                        now.maxHealth(),
                        now.standing(),
                        Lists.map(now.carried(), StoredItem::of),
                        Lists.map(now.worn(), StoredItem::of)),
                career.cases(),
                career.failures(),
                career.score(),
                career.dead(),
                Lists.map(
                        career.rewards(),
                        reward -> new Offer(Optional.ofNullable(reward.item()).map(StoredItem::of))));
    }

    /** The names of a career's cases, which are stored beside it. A career of classic cases has none. */
    public record Series(List<String> names) {}

    public Career restore(List<String> names) {
        return new Career(
                seed,
                names,
                new Profile(
                        detective.health,
                        detective.maxHealth,
                        detective.standing,
                        Lists.map(detective.carried, StoredItem::restore),
                        Lists.map(detective.worn, StoredItem::restore)),
                cases,
                failures,
                score,
                dead,
                Lists.map(
                        rewards,
                        offer -> new Career.Reward(
                                offer.item.map(StoredItem::restore).orElse(null))));
    }
}
