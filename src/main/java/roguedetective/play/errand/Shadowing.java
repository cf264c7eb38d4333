package roguedetective.play.errand;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.action.Step;
import roguedetective.play.field.Conclude;
import roguedetective.play.field.Crouch;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.play.values.GameTime;
import roguedetective.play.world.Action;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Tile;

/** Tails someone: watches from cover while they stay, keeps well back while they walk, and ducks when they look round. */
final class Shadowing implements Plan {
    private static final int LONGEST = 45 * GameTime.MINUTE;
    /** In columns. */
    private static final int KEEP = 13;

    private static final int LOST_AFTER = 2 * GameTime.MINUTE;

    private final View view;
    private final PersonId who;
    private final Route route;
    private final Pursuit pursuit;
    private int until = Integer.MAX_VALUE;
    private int seenAt;
    private @Nullable Figure last;
    private @Nullable Point lair;

    Shadowing(View view, PersonId who) {
        this.view = view;
        this.who = who;
        route = new Route(view);
        pursuit = new Pursuit(view, who, false);
    }

    @Override
    public Next next() {
        int now = view.time().tick();
        Figure before = last;
        Figure seen = Lists.first(
                        view.senses().peopleInSight(),
                        figure -> figure.person().id().equals(who))
                .orElse(null);
        if (seen == null && before == null) {
            return pursuit.next();
        }
        if (seen == null) {
            return unseen(Objects.requireNonNull(before), now);
        }
        until = Math.min(until, now + LONGEST);
        last = seen;
        seenAt = now;
        if (seen.isFurtive()) {
            return furtive(seen, before);
        }
        if (before != null && before.isFurtive()) {
            return Next.DONE;
        }
        if (now >= until) {
            return ended("tail.nothing");
        }
        if (before != null && !before.at().equals(seen.at()) && isFurtherThan(KEEP, seen.at())) {
            lair = null;
            return step(seen.at(), Step.Pace.ON_FOOT);
        }
        return lurk(seen.at());
    }

    private Next furtive(Figure seen, @Nullable Figure before) {
        boolean nearing = before != null
                && seen.at().apparentSquare(view.at()) < before.at().apparentSquare(view.at());
        boolean indoors = view.village().buildingAt(seen.at()).isPresent();
        return switch (seen.gait()) {
            case LINGERING -> view.field().isCrouched() ? ended("tail.arrived") : Next.on(new Crouch());
            case LOOKING_ROUND -> duck();
            default ->
                indoors || (nearing && !isFurtherThan(2 * KEEP, seen.at())) || !isFurtherThan(KEEP, seen.at())
                        ? duck()
                        : step(seen.at(), Step.Pace.ON_FOOT);
        };
    }

    /** Into cover if it is a step away, and otherwise on the spot. */
    private Next duck() {
        Optional<Direction> aside = view.field().isCover(view.at())
                ? Optional.empty()
                : Lists.first(
                        Direction.ALL,
                        way -> view.village().terrain().at(view.at().plus(way)).isOpenToAll()
                                && view.village().terrain().at(view.at().plus(way)) != Tile.DOOR
                                && view.field().isCover(view.at().plus(way)));
        return Next.on(aside.<Action>map(way -> new Step(way, true, Step.Pace.CREEPING))
                .orElseGet(Crouch::new));
    }

    /** Someone who went in will come out by the door. Anyone else is looked for where they were last. */
    private Next unseen(Figure before, int now) {
        if ((lair != null && !before.isFurtive())
                || view.village().buildingAt(before.at()).isPresent()) {
            return now >= until ? ended("tail.nothing") : lurk(before.at());
        }
        if (view.at().stepsTo(before.at()) > 0) {
            seenAt = now;
            return step(before.at(), Step.Pace.ON_FOOT);
        }
        return now - seenAt > LOST_AFTER ? ended("tail.lost") : Next.on(new Crouch());
    }

    private Next lurk(Point quarry) {
        Point cover = lair == null
                ? new Lair(view)
                        .watching(view.village()
                                .buildingAt(quarry)
                                .map(Place::front)
                                .orElse(quarry))
                : lair;
        lair = cover;
        return view.at().equals(cover) ? Next.on(new Crouch()) : step(cover, Step.Pace.ON_FOOT);
    }

    private boolean isFurtherThan(int columns, Point point) {
        return point.apparentSquare(view.at()) > columns * columns;
    }

    private Next step(Point goal, Step.Pace pace) {
        return Next.on(route.towards(goal, pace).orElseGet(Crouch::new));
    }

    private Next ended(String key) {
        return Next.lastly(new Conclude(key, slots()));
    }

    private Slots slots() {
        return Slots.of("who", view.village().person(who).familiar());
    }
}
