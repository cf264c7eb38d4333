package roguedetective.play.actor;

import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** One blow. */
public record Strike(Fighter who, Fighter target) implements Action {
    @Override
    public Effort perform(World world) {
        target.suffer(Math.max(0, who.swing(world) - target.defence(world)), who, world);
        return Effort.STEP;
    }
}
