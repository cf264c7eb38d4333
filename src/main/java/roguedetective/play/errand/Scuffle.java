package roguedetective.play.errand;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Refuse;
import roguedetective.play.action.Step;
import roguedetective.play.field.Conclude;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Menace;

/** Closes with a killer on the run, or with the nearest foe in sight, and strikes. */
final class Scuffle implements Plan {
    private final View view;
    private final Route route;
    private final int started;
    private final int health;
    private final int against;

    Scuffle(View view) {
        this.view = view;
        route = new Route(view);
        started = view.time().tick();
        health = view.detective().health();
        against = hostile();
    }

    private int hostile() {
        return Lists.where(view.senses().foesInSight(), Menace::hostile).size();
    }

    /** Why the player should have the next move, if there is a reason. Scripts count on a classic fight's going on. */
    private Optional<String> choice() {
        int now = view.detective().health();
        if (!view.field().isOffered() || view.time().tick() == started) {
            return Optional.empty();
        }
        if (now < health
                && (now <= health * 2 / 3 || now * 3 <= view.detective().maxHealth())) {
            return Optional.of("fight.hurt");
        }
        if (hostile() > Math.max(1, against)) {
            return Optional.of("fight.joined");
        }
        return Optional.of("fight.fleeing")
                .filter(any -> against > 0
                        && hostile() == 0
                        && Lists.any(view.senses().foesInSight(), each -> !each.subdued()));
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
        Optional<String> choice = choice();
        if (choice.isPresent()) {
            return Next.lastly(new Conclude(choice.get(), new Slots()));
        }
        Point at = foe.get();
        return at.stepsTo(view.at()) == 1
                ? Next.on(new Step(Direction.towards(view.at(), at)))
                : route.towards(at).map(Next::on).orElse(Next.DONE);
    }
}
