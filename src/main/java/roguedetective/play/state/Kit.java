package roguedetective.play.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.values.Item;

/** What the detective carries and wears, and what lies about to be picked up. */
public final class Kit {
    private static final int POCKETS = 12;
    private static final int BARE_ATTACK = 3;

    private final List<Item> carried;
    private final List<Item> worn;
    private final List<Item.Lying> lying;

    public Kit(List<Item> carried, List<Item> worn, List<Item.Lying> lying) {
        this.carried = new ArrayList<>(carried);
        this.worn = new ArrayList<>(worn);
        this.lying = new ArrayList<>(lying);
    }

    public List<Item> carried() {
        return Collections.unmodifiableList(carried);
    }

    public List<Item> worn() {
        return Collections.unmodifiableList(worn);
    }

    public List<Item.Lying> lying() {
        return Collections.unmodifiableList(lying);
    }

    public boolean has(Item item) {
        return carried.contains(item) || worn.contains(item);
    }

    public int bonus(Item.Bonus bonus) {
        int total = 0;
        for (Item item : worn) {
            total += item.bonuses().getOrDefault(bonus, 0);
        }
        // What has no slot does its work from a pocket.
        for (Item item : carried) {
            total += item.slot() == Item.Slot.NONE ? item.bonuses().getOrDefault(bonus, 0) : 0;
        }
        return total;
    }

    public int attack() {
        return BARE_ATTACK + bonus(Item.Bonus.ATTACK);
    }

    public int defence() {
        return bonus(Item.Bonus.DEFENCE);
    }

    public void lay(Item item, Point at) {
        lying.add(new Item.Lying(item, at));
    }

    public boolean hasSlotFree(Item item) {
        return item.slot() != Item.Slot.NONE && !Lists.any(worn, each -> each.slot() == item.slot());
    }

    /** It is put on if its slot is free. False if there is no room for it. */
    public boolean pickUp(Item.Lying found) {
        boolean wears = hasSlotFree(found.item());
        if (!wears && carried.size() >= POCKETS) {
            return false;
        }
        lying.remove(found);
        (wears ? worn : carried).add(found.item());
        return true;
    }

    /** From the pockets, in the place of whatever was in its slot. */
    public void putOn(Item item) {
        carried.remove(item);
        Lists.first(worn, each -> each.slot() == item.slot()).ifPresent(this::takeOff);
        worn.add(item);
    }

    /** False if it is not being worn. */
    public boolean takeOff(Item item) {
        return worn.remove(item) && carried.add(item);
    }

    /** Parts with an item, from the pockets first. False if the detective has none such. */
    public boolean part(Item item) {
        return carried.remove(item) || worn.remove(item);
    }
}
