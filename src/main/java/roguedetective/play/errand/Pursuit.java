package roguedetective.play.errand;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Refuse;
import roguedetective.play.action.Step;
import roguedetective.play.action.Wait;
import roguedetective.play.field.Enquire;
import roguedetective.play.known.Senses;
import roguedetective.play.known.View;
import roguedetective.play.talk.Hail;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.village.PersonId;

/** Makes for a person if they are in sight, else for where they were last seen, else for where they should be, and there asks after them. */
final class Pursuit implements Plan {
    private static final int LONGEST_SEARCH = 3 * GameTime.HOUR;

    private static final int BETWEEN_ASKINGS = 20 * GameTime.MINUTE;

    private final View view;
    private final Senses senses;
    private final PersonId who;
    private final boolean hails;
    private final Route route;
    private final int started;
    private @Nullable Point lastSeen;
    private boolean hailed;
    private int asksAgainAt;

    Pursuit(View view, PersonId who, boolean hails) {
        this.view = view;
        this.who = who;
        this.hails = hails;
        senses = view.senses();
        route = new Route(view);
        started = view.time().tick();
    }

    @Override
    public Next next() {
        if (view.time().tick() - started > LONGEST_SEARCH || !senses.isAbout(who)) {
            return Next.on(
                    new Refuse("go.notFound", Slots.of("who", view.village().person(who))));
        }
        Optional<Figure> seen = Lists.first(
                senses.peopleInSight(), figure -> figure.person().id().equals(who));
        if (seen.isPresent()) {
            lastSeen = seen.get().at();
            hailed = hails && !hailed && !senses.isWaiting(who);
            if (hailed) {
                return Next.on(new Hail(who));
            }
        } else if (lastSeen != null && lastSeen.stepsTo(view.at()) <= 1) {
            lastSeen = null;
        }
        Optional<Action> step = route.towards(
                lastSeen != null ? lastSeen : senses.usualPlace(who).anchor());
        // By day a locked door only means that they are still on their way.
        boolean early = step.isPresent()
                && step.get() instanceof Step next
                && senses.isLocked(view.at().plus(next.direction()))
                && !view.time().isBedtime();
        if (early) {
            lastSeen = null;
        }
        if (step.isPresent() && !early) {
            return Next.on(step.get());
        }
        if (view.field().isOffered() && seen.isEmpty() && view.time().tick() >= asksAgainAt) {
            asksAgainAt = view.time().tick() + BETWEEN_ASKINGS;
            return Next.on(new Enquire(who));
        }
        return Next.on(Wait.MOMENT);
    }
}
