package roguedetective.play.action;

import roguedetective.content.Slots;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Puts an item down. */
public record Drop(Item item) implements Action {
    @Override
    public Effort perform(World world) {
        if (!world.kit.part(item)) {
            return Effort.NONE;
        }
        world.kit.lay(item, world.detective.at());
        world.tell.narrate("kit.drop", Slots.of("thing", item));
        return Effort.STEP;
    }
}
