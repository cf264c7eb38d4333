package roguedetective.play.values;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Named;
import roguedetective.content.Node;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** A piece of kit. A save holds all of it, so that it outlives changes to the assets. */
public record Item(String name, String about, Slot slot, Effect effect, Found found, Map<Bonus, Integer> bonuses)
        implements Named {
    /** Where it is worn; one item a slot. */
    public enum Slot {
        NONE,
        HAND,
        COAT,
        HAT,
        TOOL,
        MOUNT
    }

    /** What using it does. All but the whistle are used up. */
    public enum Effect {
        NONE,
        WHISTLE,
        BONE,
        BANDAGE,
        FLASK,
        PLASTER,
        CAKE
    }

    /** Where it turns up. */
    public enum Found {
        ISSUED,
        STATION,
        VILLAGE,
        VAULT
    }

    /** What wearing it changes. Bonuses add up. */
    public enum Bonus {
        ATTACK,
        DEFENCE,
        LIGHT,
        SIGHT,
        SEARCH,
        FORCE,
        PICKS,
        LENS,
        WARRANT,
        PATIENCE,
        SHORTHAND,
        STEALTH,
        WHEELS
    }

    /** An item on the ground. */
    public record Lying(Item item, Point at) {}

    public static List<Item> all(Assets assets) {
        return Lists.map(assets.file("kit").items(), Item::of);
    }

    /** The kit of a case that has fieldwork. */
    public static List<Item> forFieldwork(Assets assets) {
        return Lists.map(assets.file("cases/kit").items(), Item::of);
    }

    public boolean isClothing() {
        return slot == Slot.COAT || slot == Slot.HAT;
    }

    private static Item of(Node node) {
        Map<Bonus, Integer> bonuses = new TreeMap<>();
        for (Bonus bonus : Bonus.values()) {
            if (node.has(English.key(bonus))) {
                bonuses.put(bonus, node.get(English.key(bonus)).number(0, 20));
            }
        }
        return new Item(
                node.text("name"),
                node.text("about"),
                node.has("slot") ? node.get("slot").choice(Slot.class) : Slot.NONE,
                node.has("use") ? node.get("use").choice(Effect.class) : Effect.NONE,
                node.get("found").choice(Found.class),
                bonuses);
    }

    @Override
    public @Nullable String form(String form) {
        return new Thing(name).form(form);
    }

    // Written out because linking a record's own equals slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item item
                && name.equals(item.name)
                && about.equals(item.about)
                && slot == item.slot
                && effect == item.effect
                && found == item.found
                && bonuses.equals(item.bonuses);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
