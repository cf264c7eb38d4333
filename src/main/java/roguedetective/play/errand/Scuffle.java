package roguedetective.play.errand;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Refuse;
import roguedetective.play.action.Step;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Menace;

/** Closes with a killer on the run, or with the nearest foe in sight, and strikes. */
final class Scuffle implements Plan {
    private final View view;
    private final Route route;
    private final int started;

    Scuffle(View view) {
        this.view = view;
        route = new Route(view);
        started = view.time().tick();
    }

    @Override
    public Next next() {
        Optional<Point> foe = view.senses()
                .fugitive()
                .or(() -> Lists.first(view.senses().foesInSight(), each -> !each.subdued())
                        .map(Menace::at));
        int spent = view.time().tick() - started;
        if (foe.isEmpty() || spent > GameTime.HOUR) {
            return spent == 0 ? Next.on(new Refuse("fight.none", new Slots())) : Next.DONE;
        }
        Point at = foe.get();
        return at.stepsTo(view.at()) == 1
                ? Next.on(new Step(Direction.towards(view.at(), at)))
                : route.towards(at).map(Next::on).orElse(Next.DONE);
    }
}
