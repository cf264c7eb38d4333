package roguedetective.play.actor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** Whoever takes turns. Neither field is saved: only the detective's actions outlast a tick, and none outlasts an order. */
public abstract class Actor {
    private final Deque<Action> intentions = new ArrayDeque<>();
    private int busyUntil;

    Actor() {}

    /** What to do now, if anything. It is asked at most once a tick, and only when the actor is free. */
    abstract Optional<Action> choose(World world);

    /** Once the case is over nobody begins anything, and what was begun is finished in no time. */
    final void takeTurn(World world) {
        if (intentions.isEmpty() && !isBusy(world) && !world.isOver()) {
            Optional<Action> chosen = choose(world);
            if (chosen.isPresent()) {
                intentions.push(chosen.get());
            }
        }
        while (!intentions.isEmpty() && !isBusy(world)) {
            Effort effort = intentions.pop().perform(world);
            busyUntil = world.clock.tick() + effort.ticks();
            for (int i = effort.next().size() - 1; i >= 0; i--) {
                intentions.push(effort.next().get(i));
            }
        }
    }

    /** Drops what is in hand, and all that was to follow. */
    final void breakOff() {
        intentions.clear();
        busyUntil = 0;
    }

    final boolean isBusy(World world) {
        return busyUntil > world.clock.tick() && !world.isOver();
    }
}
