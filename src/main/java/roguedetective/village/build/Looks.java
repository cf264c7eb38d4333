package roguedetective.village.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Pronoun;
import roguedetective.village.Trait;

/** Deals traits so that each is shared by several people and no two people look alike in all. */
final class Looks {
    private Looks() {}

    static List<List<Trait>> deal(List<Pronoun> people, Dice dice) {
        int share = Math.max(3, people.size() * 2 / 5);
        List<List<Trait>> looks = List.of();
        // There are only so many different looks, so a very large village must settle for doubles.
        for (int tries = 0; tries < 50 && (looks.isEmpty() || !areTelling(looks)); tries++) {
            looks = dealOnce(people, share, dice);
        }
        return looks;
    }

    private static List<List<Trait>> dealOnce(List<Pronoun> people, int share, Dice dice) {
        List<List<Trait>> looks = Lists.map(people, person -> new ArrayList<>());
        for (Trait trait : Trait.values()) {
            List<Integer> order = new ArrayList<>();
            int[] reluctance = new int[people.size()];
            for (int i = 0; i < people.size(); i++) {
                order.add(i);
                reluctance[i] = looks.get(i).size() * 10
                        + dice.below(22)
                        + (trait == Trait.PIPE && people.get(i) == Pronoun.SHE ? 25 : 0);
            }
            order.sort(Comparator.comparingInt(i -> reluctance[i]));
            for (int i :
                    order.subList(0, Math.min(order.size(), share - dice.below(2) + (people.size() > 6 ? 1 : 0)))) {
                looks.get(i).add(trait);
            }
        }
        return looks;
    }

    private static boolean areTelling(List<List<Trait>> looks) {
        return new HashSet<>(looks).size() == looks.size()
                && !Lists.any(
                        looks, traits -> Lists.where(traits, Trait::isVisible).size() < 2);
    }
}
