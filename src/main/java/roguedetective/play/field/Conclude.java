package roguedetective.play.field;

import roguedetective.content.Slots;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Says how some fieldwork has come out, when nothing else would. */
public record Conclude(String key, Slots slots) implements Action {
    @Override
    public Effort perform(World world) {
        world.tell.recount(key, slots);
        return Effort.NONE;
    }
}
