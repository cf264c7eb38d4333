package roguedetective.play;

import roguedetective.content.Slots;

/** Puts an item down. */
public record Drop(Item item) implements Action {
    @Override
    public void perform(World world) {
        if (world.kit.takeOut(item)) {
            world.state.lying.add(new Item.Lying(item, world.state.at));
            world.narrate("kit.drop", Slots.of("thing", item));
            world.spend(1);
        }
    }
}
