package roguedetective.play.errand;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.play.action.Refuse;
import roguedetective.play.known.View;
import roguedetective.play.world.Action;

/** Goes to some cells in turn, and perhaps does something at each. */
final class Walk implements Plan {
    /** Get within so many steps of a cell, and then perhaps act. */
    private record Leg(Point goal, int within, @Nullable Action action) {}

    private final View view;
    private final Route route;
    private final Deque<Leg> legs = new ArrayDeque<>();

    Walk(View view) {
        this.view = view;
        route = new Route(view);
    }

    Walk to(Point goal, int within, @Nullable Action action) {
        legs.add(new Leg(goal, within, action));
        return this;
    }

    @Override
    public Next next() {
        for (Leg leg = legs.peek(); leg != null; leg = legs.peek()) {
            if (view.at().stepsTo(leg.goal) > leg.within) {
                return Next.on(route.towards(leg.goal).orElseGet(() -> new Refuse("go.noWay", new Slots())));
            }
            legs.remove();
            if (leg.action != null) {
                return new Next(Optional.of(leg.action), legs.isEmpty());
            }
        }
        return Next.DONE;
    }
}
