package roguedetective.village.ground;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;

/** Deals names from the lists in the assets, each once. */
public final class Names {
    private final Node lists;
    private final Dice dice;
    private final Map<String, List<String>> decks = new HashMap<>();
    private final Map<String, Integer> dealt = new HashMap<>();

    public Names(Assets assets, Dice dice) {
        lists = assets.file("names");
        this.dice = dice;
    }

    public String draw(String list) {
        return draw(list, name -> true);
    }

    /** Prefers a name that suits, and numbers the names once a list has run out. */
    public String draw(String list, Predicate<String> suits) {
        List<String> deck = decks.computeIfAbsent(list, key -> dice.shuffled(lists.texts(key)));
        int count = dealt.merge(list, 1, Integer::sum);
        if (deck.isEmpty()) {
            return dice.pick(lists.texts(list)) + " " + count;
        }
        String name = Lists.first(deck, suits).orElse(deck.get(0));
        deck.remove(name);
        return name;
    }
}
