package roguedetective.play.actor;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.intrigue.SortieMind;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.Action;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Someone going about the day. */
public final class Villager extends Walker {
    private static final int SQUEEZES_PAST = 3;

    /** Where a villager is making for: a place, once one has been chosen, and a cell of their own there. */
    public record Goal(Optional<PlaceId> place, Point seat) {}

    private final PersonId id;
    private final Temper temper;
    private Goal goal;
    private int waitsUntil;
    private Paths.@Nullable Field route;

    public Villager(PersonId id, Point at, Goal goal, int waitsUntil, Temper temper) {
        super(at);
        this.id = id;
        this.goal = goal;
        this.waitsUntil = waitsUntil;
        this.temper = temper;
    }

    public static Villager at(PersonId id, Point at) {
        return new Villager(id, at, new Goal(Optional.empty(), at), 0, new Temper(0, 0, false));
    }

    public PersonId id() {
        return id;
    }

    public Temper temper() {
        return temper;
    }

    public Goal goal() {
        return goal;
    }

    public int waitsUntil() {
        return waitsUntil;
    }

    public void waitUntil(int tick) {
        waitsUntil = tick;
    }

    @Override
    Optional<Action> choose(World world) {
        if (!world.villagers.isRecognisable(id)) {
            return Optional.empty();
        }
        Optional<Sortie> sortie = world.intrigues.sortie(id);
        if (sortie.isPresent() && !new SortieMind(world, this, sortie.get()).walksOn()) {
            return Optional.empty();
        }
        if (world.clock.isOnTheMinute()
                && world.intrigues
                        .sortie(id)
                        .filter(out -> out.phase() != Sortie.Phase.WAITING)
                        .isEmpty()) {
            keepToRoutine(world);
        }
        return at().equals(goal.seat) || waitsUntil > world.clock.tick() || isBoggedDown(world)
                ? Optional.empty()
                : step(world);
    }

    /** Makes for a spot that is no part of their day. */
    public void makeFor(Point spot) {
        goal = new Goal(Optional.empty(), spot);
    }

    /** Makes for wherever they usually are at this hour, unless they are doing so already. */
    public void keepToRoutine(World world) {
        Place place = world.village.place(world.villagers.usualPlace(id));
        if (!place.id().equals(goal.place.orElse(null))) {
            Set<Point> taken = new HashSet<>(Lists.map(world.villagers.all(), other -> other.goal.seat));
            Point own = place.seat(id);
            goal = new Goal(
                    Optional.of(place.id()),
                    taken.contains(own)
                            ? Lists.first(place.seats(), seat -> !taken.contains(seat))
                                    .orElse(own)
                            : own);
        }
    }

    /** Someone in the way is squeezed past, so nobody is ever trapped in a doorway. */
    private Optional<Action> step(World world) {
        Paths.Field way = route == null || !route.goal().equals(goal.seat) || route.steps(at()) == Paths.UNREACHABLE
                ? world.paths.to(goal.seat, at())
                : route;
        route = way;
        Optional<Point> next = Optional.of(at());
        for (int passed = 0; passed <= SQUEEZES_PAST && next.isPresent(); passed++) {
            next = way.next(
                    next.get(),
                    point -> (isTaken(point, world) ? 10 : 0)
                            + world.village.terrain().dislike(point));
            if (next.isPresent() && !isTaken(next.get(), world)) {
                // A route is as large as the map, and is not kept past its end.
                route = next.get().equals(goal.seat) ? null : way;
                return Optional.of(new Move(this, next.get()));
            }
        }
        return Optional.empty();
    }

    private static boolean isTaken(Point cell, World world) {
        return cell.equals(world.detective.at()) || world.isOccupied(cell);
    }
}
