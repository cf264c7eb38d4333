package roguedetective.play.action;

import java.util.List;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Picks up what lies underfoot or within arm's reach, and puts it on if its slot is free. */
public record PickUp() implements Action {
    @Override
    public Effort perform(World world) {
        Point here = world.detective.at();
        List<Item.Lying> near =
                Lists.where(world.kit.lying(), lying -> lying.at().stepsTo(here) <= 1);
        if (near.isEmpty()) {
            return world.tell.refuse("kit.nothing");
        }
        Item.Lying lying = Lists.least(near, each -> each.at().stepsTo(here));
        Item item = lying.item();
        boolean wears = world.kit.hasSlotFree(item);
        if (!world.kit.pickUp(lying)) {
            return world.tell.refuse("kit.full");
        }
        world.tell.narrate(
                !wears ? "kit.take" : item.isClothing() ? "kit.takeAndWear" : "kit.takeAndHold",
                Slots.of("thing", item).and("about", item.about()));
        return Effort.STEP;
    }
}
