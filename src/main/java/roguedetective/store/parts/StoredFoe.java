package roguedetective.store.parts;

import roguedetective.grid.Point;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.FoeKind;

/** A foe, with its row of the table of foes. */
public record StoredFoe(Kind kind, Point post, Point at, int health, Foe.Mood mood, Point scent, int until) {
    /** What all foes of one kind share. */
    public record Kind(
            String id,
            String name,
            String glyph,
            int health,
            int attack,
            int defence,
            int senses,
            boolean animal,
            String hit) {}

    public static StoredFoe of(Foe foe) {
        FoeKind row = foe.kind();
        return new StoredFoe(
                new Kind(
                        row.id(),
                        row.name(),
                        row.glyph(),
                        row.health(),
                        row.attack(),
                        row.defence(),
                        row.senses(),
                        row.animal(),
                        row.hit()),
                foe.post(),
                foe.at(),
                foe.health(),
                foe.mood(),
                foe.scent(),
                foe.until());
    }

    public Foe restore() {
        Foe foe = new Foe(
                new FoeKind(
                        kind.id,
                        kind.name,
                        kind.glyph,
                        kind.health,
                        kind.attack,
                        kind.defence,
                        kind.senses,
                        kind.animal,
                        kind.hit),
                at,
                post,
                health);
        foe.feel(mood, until);
        foe.smell(scent);
        return foe;
    }
}
