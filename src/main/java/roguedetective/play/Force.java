package roguedetective.play;

import java.util.Optional;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;

/** Gets a locked door open: quietly with lockpicks, or with a noise that the neighbours and the dog will hear. */
public record Force() implements Action {
    private static final int MINUTES = 8;

    @Override
    public void perform(World world) {
        Optional<Point> locked = Lists.first(world.doors.beside(), world.doors::isLocked);
        if (locked.isEmpty()) {
            world.refuse("force.none");
            return;
        }
        boolean quiet = world.kit.bonus(Item.Bonus.PICKS) > 0;
        world.spendMinutes(Math.max(2, MINUTES - world.kit.bonus(Item.Bonus.FORCE)));
        world.state.unlockedDoors.add(locked.get());
        world.state.openDoors.add(locked.get());
        world.narrate(quiet ? "force.picked" : "force.done");
        world.eyes.blink();
        world.standing.loseIfWitnessed(2, "standing.forced", quiet ? 0 : 18);
        if (!quiet) {
            world.foes.hear(locked.get());
        }
    }
}
