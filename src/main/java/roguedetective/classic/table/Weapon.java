package roguedetective.classic.table;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;

/** A possible weapon, and the kinds of building that would keep one. */
public record Weapon(Thing thing, String way, List<String> kept, String used, String clean) {
    static Weapon of(Node node) {
        return new Weapon(
                new Thing(node.text("name")),
                node.get("way").oneOf(Finding.CauseOfDeath.WAYS),
                node.texts("kept"),
                node.text("used"),
                node.text("clean"));
    }
}
