package roguedetective.play.actor;

import roguedetective.grid.Point;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Opens a door, whoever is at it. */
public record OpenDoor(Point door) implements Action {
    @Override
    public Effort perform(World world) {
        world.doors.open(door);
        return Effort.STEP;
    }
}
