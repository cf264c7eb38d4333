package roguedetective.play.actor;

import roguedetective.play.world.Action;
import roguedetective.play.world.World;

/** The one loop in which time passes. */
public final class Turns {
    private Turns() {}

    /** Gives the detective an order, and goes round until they are free for another. */
    public static void run(Action order, Actors actors, World world) {
        Detective detective = actors.detective();
        detective.order(order);
        detective.takeTurn(world);
        while (detective.isBusy(world)) {
            world.clock.advance();
            world.eyes.blink();
            for (Actor actor : actors.all()) {
                actor.takeTurn(world);
            }
        }
    }
}
