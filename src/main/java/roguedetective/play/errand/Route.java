package roguedetective.play.errand;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.action.Climb;
import roguedetective.play.action.Refuse;
import roguedetective.play.action.Step;
import roguedetective.play.field.FetchKey;
import roguedetective.play.known.View;
import roguedetective.play.world.Action;
import roguedetective.village.Cellars;
import roguedetective.village.Terrain;
import roguedetective.village.Village;

/** Finds the detective's next step towards a cell, by the stairs if it is on the other level. */
final class Route {
    private final View view;
    private final Village village;
    private Paths.@Nullable Field field;

    Route(View view) {
        this.view = view;
        village = view.village();
    }

    /** The next step, or at a locked door the fetching of its key. */
    Plan.Next admittedTo(Point goal) {
        Action next = towards(goal).orElseGet(() -> new Refuse("go.noWay", new Slots()));
        return Plan.Next.on(
                next instanceof Step step && view.senses().isLocked(view.at().plus(step.direction()))
                        ? new FetchKey(view.at().plus(step.direction()))
                        : next);
    }

    Optional<Action> towards(Point goal, Step.Pace pace) {
        return towards(goal).map(action -> action instanceof Step step ? step.at(pace) : action);
    }

    /** Empty on arrival, or if there is no way. */
    Optional<Action> towards(Point goal) {
        Cellars cellars = village.cellars();
        Point here = view.at();
        if (cellars.isBelow(goal) != view.around().isBelow()) {
            // Nobody's private cellar is gone through unless it is the dead person's.
            List<Cellars.Stair> open = Lists.where(
                    cellars.stairs(),
                    stair -> village.place(stair.place()).isPublic()
                            || stair.place().equals(village.victim().home()));
            List<Point> stairs =
                    Lists.map(open, stair -> view.around().isBelow() ? cellars.across(stair.head()) : stair.head());
            Point nearest = Lists.least(
                    stairs,
                    stair -> 2 * here.stepsTo(stair) + cellars.across(stair).stepsTo(goal));
            return nearest.equals(here) ? Optional.of(new Climb()) : towards(nearest);
        }
        if (field == null || !field.goal().equals(goal) || field.steps(here) == Paths.UNREACHABLE) {
            field = view.senses().paths().to(goal, here);
        }
        Terrain terrain = village.terrain();
        return field.next(
                        here,
                        point -> terrain.dislike(point)
                                + (view.senses().isOccupied(point) || point.equals(view.body()) ? 10 : 0))
                .map(next -> new Step(Direction.towards(here, next), true));
    }
}
