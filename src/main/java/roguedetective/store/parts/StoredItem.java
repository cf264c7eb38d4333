package roguedetective.store.parts;

import java.util.Map;
import roguedetective.grid.Point;
import roguedetective.play.values.Item;

/** A piece of kit. All of it is stored, so that it outlives changes to the assets. */
public record StoredItem(
        String name,
        String about,
        Item.Slot slot,
        Item.Effect effect,
        Item.Found found,
        Map<Item.Bonus, Integer> bonuses) {
    /** On the ground. */
    public record Lying(StoredItem item, Point at) {
        public static Lying of(Item.Lying lying) {
            return new Lying(StoredItem.of(lying.item()), lying.at());
        }

        public Item.Lying restore() {
            return new Item.Lying(item.restore(), at);
        }
    }

    public static StoredItem of(Item item) {
        return new StoredItem(item.name(), item.about(), item.slot(), item.effect(), item.found(), item.bonuses());
    }

    public Item restore() {
        return new Item(name, about, slot, effect, found, bonuses);
    }
}
