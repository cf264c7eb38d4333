package roguedetective.play;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.village.Cellars;
import roguedetective.village.Terrain;

/** Finds the detective's next step towards a cell, by the stairs if it is on the other level. */
final class Route {
    private final World world;
    private Paths.@Nullable Field field;

    Route(World world) {
        this.world = world;
    }

    /** Empty on arrival, or if there is no way. */
    Optional<Action> towards(Point goal) {
        Cellars cellars = world.village.cellars();
        Point here = world.state.at;
        if (cellars.isBelow(goal) != world.isBelow()) {
            // Nobody's private cellar is gone through unless it is the dead person's.
            List<Cellars.Stair> open = Lists.where(
                    cellars.stairs(),
                    stair -> world.village.place(stair.place()).isPublic()
                            || stair.place().equals(world.village.victim().home()));
            List<Point> stairs =
                    Lists.map(open, stair -> world.isBelow() ? cellars.across(stair.head()) : stair.head());
            Point nearest = Lists.least(
                    stairs,
                    stair -> 2 * here.stepsTo(stair) + cellars.across(stair).stepsTo(goal));
            return nearest.equals(here) ? Optional.of(new Climb()) : towards(nearest);
        }
        if (field == null || !field.goal().equals(goal) || field.steps(here) == Paths.UNREACHABLE) {
            field = world.paths.to(goal, here);
        }
        Terrain terrain = world.village.terrain();
        return field.next(
                        here,
                        point -> terrain.dislike(point)
                                + (world.villagers.at(point).isPresent()
                                                || world.foes.at(point).isPresent()
                                                || point.equals(
                                                        world.mystery.marks().body())
                                        ? 10
                                        : 0))
                .map(next -> new Step(Direction.towards(here, next), true));
    }
}
