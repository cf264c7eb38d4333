package roguedetective.play;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Building;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.Room;

/** Turns an errand into actions, one at a time, so that a screen can show the walk and a key can stop it. */
public final class Journey {
    /** Get within so many steps of a cell, and then perhaps act. */
    private record Leg(Point goal, int within, @Nullable Action action) {}

    private static final int LONGEST_SEARCH = 3 * Clock.HOUR;

    private final World world;
    private final View view;
    private final Errand errand;
    private final Route route;
    private final int started;
    private final Deque<Leg> legs = new ArrayDeque<>();
    private @Nullable Point lastSeen;
    private boolean hailed;
    private boolean ended;
    private boolean completed;

    public Journey(View view, Errand errand) {
        this.view = view;
        this.errand = errand;
        world = view.world();
        route = new Route(world);
        started = world.state.tick;
        if (errand instanceof Errand.Go go) {
            legs.add(new Leg(world.village.place(go.place()).anchor(), 0, null));
        } else if (errand instanceof Errand.Reach reach) {
            legs.add(new Leg(
                    reach.point(), world.village.terrain().at(reach.point()).isPassable() ? 0 : 1, reach.then()));
        } else if (errand instanceof Errand.Comb comb) {
            planSearch(world.village.place(comb.place()));
        } else if (errand instanceof Errand.CombTunnel) {
            legs.add(new Leg(world.village.cellars().midway(), 0, new Search()));
        } else if (errand instanceof Errand.ViewBody) {
            legs.add(new Leg(view.body(), 1, new ExamineBody()));
        }
    }

    private void planSearch(Place place) {
        Building building = place.building();
        if (building == null) {
            legs.add(new Leg(place.anchor(), 0, new Search()));
            return;
        }
        for (Room room : building.rooms()) {
            legs.add(new Leg(new Point(room.floor().centre().x(), place.anchor().y()), 0, new Search()));
        }
    }

    /** Whether the errand was carried through, rather than stopped. */
    public boolean isCompleted() {
        return completed;
    }

    /** A warning or a refusal ends a journey; a fight goes on through the warnings that it causes. */
    public void observe(List<Event> events) {
        boolean refused = Lists.any(events, event -> event.kind() == Event.Kind.REFUSAL);
        completed &= !refused;
        ended |= refused
                || (!(errand instanceof Errand.Fight)
                        && Lists.any(events, event -> event.kind() == Event.Kind.WARNING));
    }

    public Optional<Action> next() {
        if (ended || world.isOver()) {
            return Optional.empty();
        }
        if (errand instanceof Errand.Do now) {
            return finish(now.action());
        }
        if (errand instanceof Errand.Call call) {
            return view.canTalkTo(call.who()) ? finish(call.action()) : seek(call.who(), true);
        }
        if (errand instanceof Errand.Follow follow) {
            return world.state.tick - started >= Clock.HOUR
                    ? finish(null)
                    : view.canTalkTo(follow.who()) ? Optional.of(Wait.MOMENT) : seek(follow.who(), false);
        }
        if (errand instanceof Errand.Fight) {
            return fight();
        }
        for (Leg leg = legs.peek(); leg != null; leg = legs.peek()) {
            if (view.at().stepsTo(leg.goal) > leg.within) {
                return route.towards(leg.goal).or(() -> refusal("go.noWay", new Slots()));
            }
            legs.remove();
            if (leg.action != null) {
                return legs.isEmpty() ? finish(leg.action) : Optional.of(leg.action);
            }
        }
        return finish(null);
    }

    private Optional<Action> finish(@Nullable Action last) {
        ended = true;
        completed = true;
        return Optional.ofNullable(last);
    }

    private static Optional<Action> refusal(String key, Slots slots) {
        return Optional.of(world -> world.refuse(key, slots));
    }

    /** Makes for the person if they are in sight, else for where they were last seen, else for where they usually are. */
    private Optional<Action> seek(PersonId who, boolean hail) {
        Progress.Walker walker = world.villagers.of(who);
        if (world.state.tick - started > LONGEST_SEARCH || !world.villagers.isAbout(world.village.person(who))) {
            return refusal("go.notFound", Slots.of("who", world.village.person(who)));
        }
        if (world.eyes.sees(walker.at)) {
            lastSeen = walker.at;
            hailed = hail && !hailed && walker.waitsUntil <= world.state.tick + 1;
            if (hailed) {
                return Optional.of(new Hail(who));
            }
        } else if (lastSeen != null && lastSeen.stepsTo(view.at()) <= 1) {
            lastSeen = null;
        }
        Optional<Action> step =
                route.towards(lastSeen != null ? lastSeen : view.usualPlace(who).anchor());
        // By day a locked door only means that they are still on their way.
        boolean early = step.isPresent()
                && step.get() instanceof Step next
                && world.doors.isLocked(view.at().plus(next.direction()))
                && !world.clock().isBedtime();
        if (early) {
            lastSeen = null;
        }
        return step.isEmpty() || early ? Optional.of(Wait.MOMENT) : step;
    }

    private Optional<Action> fight() {
        Optional<Foe> foe = Lists.first(
                        world.state.foes,
                        each -> each.kind.isKiller() && each.mood != Foe.Mood.SUBDUED && world.state.chase)
                .or(() -> view.foesInSight().stream()
                        .flatMap(seen -> world.foes.at(seen.at()).stream())
                        .filter(each -> each.mood != Foe.Mood.SUBDUED)
                        .findFirst());
        if (foe.isEmpty() || world.state.tick - started > Clock.HOUR) {
            return world.state.tick == started ? refusal("fight.none", new Slots()) : finish(null);
        }
        Point at = foe.get().at;
        return at.stepsTo(view.at()) == 1
                ? Optional.of(new Step(Direction.towards(view.at(), at)))
                : route.towards(at).or(() -> finish(null));
    }
}
