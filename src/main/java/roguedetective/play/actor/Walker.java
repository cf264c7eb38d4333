package roguedetective.play.actor;

import roguedetective.grid.Point;

/** An actor with a place on the map. */
public abstract class Walker extends Actor {
    private Point at;

    Walker(Point at) {
        this.at = at;
    }

    public final Point at() {
        return at;
    }

    public final void moveTo(Point cell) {
        at = cell;
    }
}
