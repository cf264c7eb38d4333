package roguedetective.play.actor;

import roguedetective.grid.Point;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** A step to a free cell. */
public record Move(Walker who, Point to) implements Action {
    @Override
    public Effort perform(World world) {
        who.moveTo(to);
        return Effort.STEP;
    }
}
