package roguedetective.play.action;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Gets a locked door open: quietly with lockpicks, or with a noise that the neighbours and the dog will hear. */
public record Force() implements Action {
    private static final int MINUTES = 8;

    @Override
    public Effort perform(World world) {
        return Lists.first(world.view.around().doorsBeside(), world.locks::isLocked)
                .map(door -> Effort.minutes(Math.max(2, MINUTES - world.kit.bonus(Item.Bonus.FORCE)))
                        .then(later -> giveWay(later, door)))
                .orElseGet(() -> world.tell.refuse("force.none"));
    }

    private static Effort giveWay(World world, Point door) {
        boolean quiet = world.kit.bonus(Item.Bonus.PICKS) > 0;
        world.doors.unlock(door);
        world.doors.open(door);
        world.tell.narrate(quiet ? "force.picked" : "force.done");
        world.eyes.blink();
        world.reputation.loseIfWitnessed(2, "standing.forced", quiet ? 0 : 18);
        if (!quiet) {
            world.foes.hear(door, world.clock.tick());
        }
        return Effort.NONE;
    }

    @Override
    public Optional<Caution> caution(View view) {
        return view.setup().danger() && view.around().isAtLockedDoor()
                ? Caution.ask("force", view, new Slots())
                : Optional.empty();
    }
}
