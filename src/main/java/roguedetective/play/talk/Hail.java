package roguedetective.play.talk;

import roguedetective.play.actor.Villager;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Calls to someone in sight, who then waits to be walked up to. */
public record Hail(PersonId who) implements Action {
    @Override
    public Effort perform(World world) {
        Villager villager = world.villagers.of(who);
        if (world.eyes.sees(villager.at())) {
            villager.waitUntil(world.clock.tick() + villager.at().stepsTo(world.detective.at()) + 3 * GameTime.MINUTE);
        }
        return Effort.NONE;
    }
}
