package roguedetective.play.errand;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Step;
import roguedetective.play.action.Wait;
import roguedetective.play.field.Conclude;
import roguedetective.play.field.Crouch;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Tryst;
import roguedetective.village.PersonId;

/** Lies in wait: gets under cover, creeps nearer to anyone who lingers, and keeps still until there is something to do. */
final class Vigil implements Plan {
    private static final int LONGEST = GameTime.HOUR;
    /** How many steps further off than they have been shows that someone is going away. */
    private static final int LEAVING = 8;

    private final View view;
    private final Route route;
    private final int until;
    private Point lair;
    private boolean closedIn;
    private @Nullable Figure receding;
    private @Nullable PersonId watched;
    private int nearest = Integer.MAX_VALUE;

    Vigil(View view) {
        this.view = view;
        route = new Route(view);
        Optional<Tryst> tryst = view.field()
                .tryst()
                .filter(open -> open.place().equals(view.around().place().id()));
        until = tryst.map(open -> open.time().tick()).orElse(view.time().tick()) + LONGEST;
        lair = view.at();
        Optional<Figure> quarry = quarry();
        if (quarry.isEmpty() && !view.around().isBelow()) {
            lair = new Lair(view).watching(focus());
        }
    }

    /** A door that the detective has just come out of or is beside, or else the middle of the place. */
    private Point focus() {
        return Lists.least(
                        view.village().places(),
                        place -> place.encloses(view.at()) ? -1 : place.front().apparentSquare(view.at()))
                .front();
    }

    private static Next leaving(Figure figure) {
        return Next.lastly(
                new Conclude("hide.leaving", Slots.of("who", figure.person().familiar())));
    }

    private Optional<Figure> quarry() {
        return Lists.first(view.senses().peopleInSight(), Figure::isFurtive);
    }

    @Override
    public Next next() {
        Optional<Figure> quarry = quarry();
        if (quarry.isPresent()) {
            Figure figure = quarry.get();
            watched = figure.person().id();
            int steps = figure.at().stepsTo(view.at());
            receding = steps > nearest + 1 ? figure : null;
            nearest = Math.min(nearest, steps);
            if (figure.gait() == Figure.Gait.LINGERING && !closedIn) {
                closedIn = true;
                lair = new Lair(view).watching(figure.at());
            }
            if (figure.gait() == Figure.Gait.FURTIVE && !closedIn && steps > nearest + LEAVING) {
                return leaving(figure);
            }
        } else if ((closedIn && view.at().equals(lair))
                || Lists.any(
                        view.senses().peopleInSight(),
                        figure -> figure.person().id().equals(watched))) {
            return Next.DONE;
        } else if (receding != null && !closedIn) {
            return leaving(receding);
        }
        if (view.time().tick() >= until) {
            return Next.lastly(new Conclude("hide.nothing", new Slots()));
        }
        if (!view.at().equals(lair)) {
            return Next.on(route.towards(lair, quarry.isPresent() || closedIn ? Step.Pace.CREEPING : Step.Pace.ON_FOOT)
                    .orElseGet(Crouch::new));
        }
        return Next.on(view.field().isCrouched() ? Wait.MOMENT : new Crouch());
    }
}
