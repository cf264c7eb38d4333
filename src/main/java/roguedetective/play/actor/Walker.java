package roguedetective.play.actor;

import roguedetective.grid.Point;
import roguedetective.play.world.World;

/** An actor with a place on the map. */
public abstract class Walker extends Actor {
    private Point at;

    Walker(Point at) {
        this.at = at;
    }

    public final Point at() {
        return at;
    }

    /** On rough ground only every other tick is a step, so that no action need outlast one. */
    public final boolean isBoggedDown(World world) {
        return world.village.terrain().at(at).isRough() && world.clock.tick() % 2 == 1;
    }

    public final void moveTo(Point cell) {
        at = cell;
    }
}
