package roguedetective.play;

import java.util.List;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;

/** Picks up what lies underfoot or within arm's reach, and puts it on if its slot is free. */
public record PickUp() implements Action {
    @Override
    public void perform(World world) {
        Progress state = world.state;
        List<Item.Lying> near = Lists.where(state.lying, lying -> lying.at().stepsTo(state.at) <= 1);
        if (near.isEmpty()) {
            world.refuse("kit.nothing");
            return;
        }
        Item.Lying lying = Lists.least(near, each -> each.at().stepsTo(state.at));
        Item item = lying.item();
        boolean wears = item.slot() != Item.Slot.NONE && !Lists.any(state.worn, each -> each.slot() == item.slot());
        if (!wears && state.carried.size() >= Kit.POCKETS) {
            world.refuse("kit.full");
            return;
        }
        state.lying.remove(lying);
        (wears ? state.worn : state.carried).add(item);
        world.narrate(
                !wears ? "kit.take" : item.isClothing() ? "kit.takeAndWear" : "kit.takeAndHold",
                Slots.of("thing", item).and("about", item.about()));
        world.spend(1);
    }
}
