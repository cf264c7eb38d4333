package roguedetective.play.actor;

import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.Named;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.village.Person;

/** A row of the table of foes. {@code senses} is how far it notices the detective in the dark. */
public record FoeKind(
        String id,
        String name,
        String glyph,
        int health,
        int attack,
        int defence,
        int senses,
        boolean animal,
        String hit)
        implements Named {
    public static FoeKind of(Assets assets, String id) {
        Node node = assets.file("foes").get(id);
        return new FoeKind(
                id,
                node.text("name"),
                node.text("glyph"),
                node.get("health").number(1, 99),
                node.get("attack").number(1, 20),
                node.get("defence").number(0, 9),
                node.get("senses").number(1, 30),
                node.flag("animal"),
                node.text("hit"));
    }

    FoeKind playedBy(Person person) {
        return new FoeKind(
                id,
                person.name(),
                Character.toString(person.first().codePointAt(0)),
                health,
                attack,
                defence,
                senses,
                false,
                hit);
    }

    public boolean isKiller() {
        return id.equals("killer");
    }

    public boolean isAmbusher() {
        return id.equals("figure");
    }

    @Override
    public @Nullable String form(String form) {
        return isKiller() ? name : new Thing(name).form(form);
    }
}
