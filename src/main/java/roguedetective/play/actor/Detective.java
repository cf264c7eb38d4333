package roguedetective.play.actor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.play.values.Verdict;
import roguedetective.play.world.Action;
import roguedetective.play.world.World;

/** The player's actor, who does nothing unless told. */
public final class Detective extends Walker implements Fighter {
    private @Nullable Action order;

    public Detective(Point at) {
        super(at);
    }

    void order(Action action) {
        order = action;
    }

    @Override
    Optional<Action> choose(World world) {
        Optional<Action> given = Optional.ofNullable(order);
        order = null;
        return given;
    }

    @Override
    public int swing(World world) {
        world.standing.strike();
        return world.dice().between(1, world.kit.attack() + 1);
    }

    @Override
    public int defence(World world) {
        return world.kit.defence();
    }

    @Override
    public void suffer(int damage, Fighter from, World world) {
        // The verdict is in by the time of an arrest, and a scuffle cannot undo it.
        world.health.hurt(damage, world.inquest.isChase() ? 1 : 0);
        world.tell.warn(damage == 0 ? "foe.misses" : "foe.hits", from.slots().and("health", world.health.points()));
        // A question takes minutes, in which one could be beaten to death without a turn.
        if (world.tell.isTalking()) {
            breakOff();
        }
        if (world.health.points() == 0) {
            world.end(Verdict.DEAD, "end.dead", from.slots());
        }
    }

    @Override
    public Slots slots() {
        return new Slots();
    }
}
