package roguedetective.play.field;

import roguedetective.content.Slots;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PlaceId;

/** The end of pacing a route, which makes an entry of it. */
public record NoteTheTime(PlaceId from, PlaceId to) implements Action {
    @Override
    public Effort perform(World world) {
        if (!world.hasFieldwork() || from.equals(to)) {
            return world.tell.decline("pace.same", new Slots());
        }
        world.clues.learn(world.clues.paced(from, to));
        return Effort.STEP;
    }
}
