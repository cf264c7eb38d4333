package roguedetective.village.build;

import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.village.Person;
import roguedetective.village.Pronoun;

/** A way of making a living. {@code works} is a kind of place, or home, or outdoors. */
record Trade(
        String name, List<String> sexes, Person.Station station, int youngest, int oldest, String home, String works) {
    static Trade of(Node node) {
        return of(node, node.text("name"), node.text("home"), node.text("works"));
    }

    static Trade of(Node node, String name, String home, String works) {
        List<Node> ages = node.get("ages").items();
        if (ages.size() != 2) {
            throw node.get("ages").fault("expected two ages, youngest and oldest.");
        }
        int youngest = ages.get(0).number(18, 110);
        return new Trade(
                name,
                node.texts("for"),
                node.get("class").choice(Person.Station.class),
                youngest,
                ages.get(1).number(youngest, 110),
                home,
                works);
    }

    boolean suits(Pronoun pronoun) {
        return pronoun == Pronoun.THEY ? sexes.size() > 1 : sexes.contains(English.key(pronoun));
    }
}
