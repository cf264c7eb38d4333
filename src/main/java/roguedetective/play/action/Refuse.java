package roguedetective.play.action;

import roguedetective.content.Slots;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Does nothing, and says why an errand cannot go on. */
public record Refuse(String key, Slots slots) implements Action {
    @Override
    public Effort perform(World world) {
        return world.assets.phrases("narration").has(key)
                ? world.tell.refuse(key, slots)
                : world.tell.decline(key, slots);
    }
}
