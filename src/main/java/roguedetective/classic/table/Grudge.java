package roguedetective.classic.table;

import java.util.List;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.village.Person;

/** A motive, and the people it makes sense for. */
public record Grudge(
        String name,
        int youngest,
        int oldest,
        List<String> classes,
        String note,
        List<String> gossip,
        List<String> paper,
        String why) {
    static Grudge of(Node node) {
        List<Node> ages = node.get("ages").items();
        if (ages.size() != 2) {
            throw node.get("ages").fault("expected two ages, youngest and oldest.");
        }
        return new Grudge(
                node.text("name"),
                ages.get(0).number(0, 120),
                ages.get(1).number(0, 120),
                node.texts("classes"),
                node.text("note"),
                node.texts("gossip"),
                node.texts("paper"),
                node.text("why"));
    }

    public boolean suits(Person person) {
        return person.age() >= youngest && person.age() <= oldest && classes.contains(English.key(person.station()));
    }
}
