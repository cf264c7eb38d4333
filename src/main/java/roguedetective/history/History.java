package roguedetective.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import roguedetective.content.Assets;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/**
 * One matter that was about to come to a head, and how it touches each suspect.
 *
 * @param second the suspect who was the victim's second in it, and has enemies for that
 */
public record History(String name, Node hook, Node outcome, PersonId second, List<Interest> interests) {
    /** The matters that there are. */
    public static List<Node> hearts(Assets assets) {
        return assets.file("cases/hearts").items();
    }

    public static History deal(Village village, Node heart, Dice dice) {
        List<PersonId> people = dice.shuffled(Lists.map(village.suspects(), Person::id));
        PersonId second = people.get(0);
        // Nobody is made to want their own kin dead over a village quarrel.
        List<PersonId> enemies = dice.some(
                Lists.where(
                        people.subList(1, people.size()),
                        who -> village.kinship(who, second).isEmpty()),
                people.size() > 6 ? 3 : 2);
        List<Node> stakes = dice.shuffled(heart.get("stakes").items());
        List<Node> rivalries = dice.shuffled(heart.get("rivalries").items());
        List<Interest> interests = new ArrayList<>();
        for (Person suspect : village.suspects()) {

            boolean married = Lists.any(
                    village.suspects(),
                    other -> village.kinship(suspect.id(), other.id())
                            .filter(tie -> tie.kind() == Kinship.Kind.SPOUSE)
                            .isPresent());
            Predicate<Node> fits = each -> !(married && each.flag("single"));
            // No two have the same reason while another is to be had, even if that makes one enemy fewer.
            boolean enemy = enemies.contains(suspect.id())
                    && (Lists.any(rivalries, fits)
                            || rivalries.size()
                                    == heart.get("rivalries").items().size());
            List<Node> deck = enemy ? rivalries : stakes;
            deck.addAll(deck.isEmpty() ? dice.shuffled(heart.get("stakes").items()) : List.of());
            Node row = deck.remove(deck.indexOf(Lists.first(deck, fits).orElse(deck.get(0))));
            interests.add(new Interest(
                    suspect.id(), enemy ? second : village.victim().id(), new Thing(row.text("thing")), row));
        }
        return new History(heart.text("name"), heart.get("hook"), heart.get("outcome"), second, interests);
    }

    /** Throws if the table lacks something that a case would need. */
    public static void check(Assets assets) {
        for (Node heart : hearts(assets)) {
            List.of("name", "hook", "outcome").forEach(heart::texts);
            for (String list : List.of("stakes", "rivalries")) {
                heart.get(list)
                        .items()
                        .forEach(stake -> List.of("thing", "stake", "stake.said", "own", "confess")
                                .forEach(stake::texts));
            }
        }
    }

    public Interest of(PersonId suspect) {
        return interests.get(suspect.index());
    }

    /** Those with a reason to kill this person. */
    public List<PersonId> enemiesOf(PersonId target) {
        return Lists.map(Lists.where(interests, interest -> interest.against().equals(target)), Interest::who);
    }
}
