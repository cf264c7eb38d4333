package roguedetective.play;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Walks the villagers through their day. */
final class Villagers {
    /** The constable and the doctor stay by the body until then. */
    private static final int OFFICIALS_LEAVE = 10 * Clock.HOUR;

    private final World world;
    private final Map<PersonId, Paths.Field> routes = new HashMap<>();

    Villagers(World world) {
        this.world = world;
    }

    Progress.Walker of(PersonId person) {
        return world.state.walkers.get(person.index());
    }

    PlaceId usualPlace(Person person) {
        boolean onDuty = !person.isSuspect() && world.state.tick < OFFICIALS_LEAVE;
        return onDuty
                ? world.mystery.crime().bodyFound()
                : person.usualPlace(world.clock().minuteOfDay());
    }

    /** The living only. */
    Optional<Person> at(Point point) {
        for (Person person : world.village.people()) {
            if (of(person.id()).at.equals(point) && isAbout(person)) {
                return Optional.of(person);
            }
        }
        return Optional.empty();
    }

    /** A killer on the run is a foe, and no longer a villager. */
    boolean isAbout(Person person) {
        return person.role() != Person.Role.VICTIM
                && !(world.state.chase
                        && person.id().equals(world.mystery.crime().killer()));
    }

    void seatEveryone() {
        for (Person person : world.village.living()) {
            chooseSeat(person);
            of(person.id()).at = of(person.id()).seat;
        }
    }

    void step() {
        boolean newMinute = world.state.tick % Clock.MINUTE == 0;
        for (Person person : world.village.people()) {
            Progress.Walker walker = of(person.id());
            if (newMinute && isAbout(person) && !usualPlace(person).equals(walker.bound)) {
                chooseSeat(person);
            }
            if (!walker.at.equals(walker.seat) && walker.waitsUntil <= world.state.tick) {
                walk(person.id(), walker);
            }
        }
    }

    private void chooseSeat(Person person) {
        Place place = world.village.place(usualPlace(person));
        Progress.Walker walker = of(person.id());
        walker.bound = place.id();
        Set<Point> taken = new HashSet<>(Lists.map(world.state.walkers, other -> other.seat));
        walker.seat = taken.contains(place.seat(person.id()))
                ? Lists.first(place.seats(), seat -> !taken.contains(seat)).orElse(place.seat(person.id()))
                : place.seat(person.id());
    }

    /** Someone in the way is squeezed past, so nobody is ever trapped in a doorway. */
    private void walk(PersonId person, Progress.Walker walker) {
        Paths.Field route = routes.get(person);
        if (route == null || !route.goal().equals(walker.seat) || route.steps(walker.at) == Paths.UNREACHABLE) {
            route = world.paths.to(walker.seat, walker.at);
            routes.put(person, route);
        }
        Optional<Point> next = Optional.of(walker.at);
        for (int reach = 0; reach < 4 && next.isPresent(); reach++) {
            next = route.next(
                    next.get(),
                    point -> (isTaken(point) ? 10 : 0) + world.village.terrain().dislike(point));
            if (next.isPresent() && !isTaken(next.get())) {
                walker.at = next.get();
                if (walker.at.equals(walker.seat)) {
                    routes.remove(person);
                }
                return;
            }
        }
    }

    private boolean isTaken(Point point) {
        return point.equals(world.state.at)
                || at(point).isPresent()
                || world.foes.at(point).isPresent();
    }
}
