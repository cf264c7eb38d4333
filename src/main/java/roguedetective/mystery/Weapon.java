package roguedetective.mystery;

import java.util.List;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;

/** A possible weapon, and the kinds of building that would keep one. */
record Weapon(Thing thing, String way, List<String> kept, String used, String clean) {
    static Weapon of(Node node) {
        return new Weapon(
                new Thing(node.text("name")),
                node.get("way").oneOf(List.of("blow", "stab", "strangle", "poison", "shot")),
                node.texts("kept"),
                node.text("used"),
                node.text("clean"));
    }
}
