package roguedetective.play;

import java.util.List;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Village;

/** What the detective carries and wears, and what lies about to be picked up. */
final class Kit {
    static final int POCKETS = 12;

    private static final int BARE_ATTACK = 3;

    private final World world;

    Kit(World world) {
        this.world = world;
    }

    int bonus(Item.Bonus bonus) {
        int total = 0;
        for (Item item : world.state.worn) {
            total += item.bonuses().getOrDefault(bonus, 0);
        }
        return total;
    }

    int attack() {
        return BARE_ATTACK + bonus(Item.Bonus.ATTACK);
    }

    int defence() {
        return bonus(Item.Bonus.DEFENCE);
    }

    /** The best things are in the vaults, where the danger is. */
    void scatter() {
        Dice dice = world.dice();
        Village village = world.village;
        List<Item> all = Lists.where(
                Item.all(world.assets),
                item -> item.slot() == Item.Slot.NONE
                        || !(world.state.worn.contains(item) || world.state.carried.contains(item)));
        List<Point> shelves =
                dice.shuffled(village.place(village.constable().home()).seats());
        for (Item item :
                dice.some(Lists.where(all, each -> each.found() == Item.Found.STATION), Math.min(3, shelves.size()))) {
            lay(item, shelves.remove(0));
        }
        for (Item item : dice.some(Lists.where(all, each -> each.found() == Item.Found.VILLAGE), 5)) {
            lay(
                    item,
                    dice.pick(dice.pick(Lists.where(village.places(), place -> place.isPublic() && !place.isOutdoors()))
                            .seats()));
        }
        List<Item> loot = dice.shuffled(Lists.where(all, each -> each.found() == Item.Found.VAULT));
        for (Rect vault : village.cellars().vaults()) {
            if (!loot.isEmpty()) {
                lay(loot.remove(0), dice.pick(vault.points()));
            }
        }
    }

    void lay(Item item, Point at) {
        if (!at.equals(world.mystery.marks().body())) {
            world.state.lying.add(new Item.Lying(item, at));
        }
    }

    void noticeWhatLiesHere() {
        for (Item.Lying lying : world.state.lying) {
            if (lying.at().equals(world.state.at)) {
                world.narrate("kit.here", Slots.of("thing", lying.item()));
            }
        }
    }

    /** Takes an item out of the pockets, or off; false if the detective has none such. */
    boolean takeOut(Item item) {
        return world.state.carried.remove(item) || world.state.worn.remove(item);
    }
}
