package roguedetective.play.field;

import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Keeps down for a moment, on the spot. */
public record Crouch() implements Action {
    @Override
    public Effort perform(World world) {
        world.fieldbook.setCrouched(true);
        return Effort.STEP;
    }
}
