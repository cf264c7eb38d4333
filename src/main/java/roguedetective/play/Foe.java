package roguedetective.play;

import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.Named;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;

/** Something that will fight. */
final class Foe implements Named {
    /** What it is doing. */
    enum Mood {
        DOZING,
        CHASING,
        SEARCHING,
        FLEEING,
        EATING,
        SUBDUED
    }

    /** A row of the table of foes. {@code senses} is how far it notices the detective in the dark. */
    record Kind(
            String id,
            String name,
            String glyph,
            int health,
            int attack,
            int defence,
            int senses,
            boolean animal,
            String hit) {
        static Kind of(Assets assets, String id) {
            Node node = assets.file("foes").get(id);
            return new Kind(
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

        boolean isKiller() {
            return id.equals("killer");
        }

        boolean isAmbusher() {
            return id.equals("figure");
        }
    }

    final Kind kind;
    /** Where it rests, or for a killer where it is running to. */
    final Point post;

    Point at;
    int health;
    Mood mood = Mood.DOZING;
    /** Where it last knew the detective to be. */
    Point scent;
    /** When its present mood wears off. */
    int until;

    Foe(Kind kind, Point at, Point post) {
        this.kind = kind;
        this.at = at;
        this.post = post;
        scent = at;
        health = kind.health();
    }

    boolean isHostile() {
        return mood == Mood.CHASING;
    }

    void feel(Mood next, int untilTick) {
        mood = next;
        until = untilTick;
    }

    @Override
    public @Nullable String form(String form) {
        return kind.isKiller() ? kind.name() : new Thing(kind.name()).form(form);
    }
}
