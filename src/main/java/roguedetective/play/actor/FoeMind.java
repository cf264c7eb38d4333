package roguedetective.play.actor;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Sight;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Building;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;

/** Chooses one foe's action: it notices, gives chase, searches where it lost the detective, flees when hurt, and goes home. */
final class FoeMind {
    /** How far from its nest a rat will follow, since in the dark nobody can outrun it. */
    private static final int TERRITORY = 7;

    private final World world;
    private final Foe foe;
    private final FoeKind kind;
    private final Point detective;
    private final int now;

    FoeMind(World world, Foe foe) {
        this.world = world;
        this.foe = foe;
        kind = foe.kind();
        detective = world.detective.at();
        now = world.clock.tick();
    }

    Optional<Action> decide() {
        if (kind.isKiller()) {
            return runForIt();
        }
        return switch (foe.mood()) {
            case DOZING, SEARCHING, CHASING, STALKING -> hunt();
            case FLEEING -> flee();
            case EATING -> feel(now < foe.until() ? Foe.Mood.EATING : Foe.Mood.DOZING, foe.until());
            case SUBDUED -> Optional.empty();
        };
    }

    /** A change of mood takes the turn. */
    private Optional<Action> feel(Foe.Mood mood, int until) {
        foe.feel(mood, until);
        return Optional.empty();
    }

    private Optional<Action> hunt() {
        if (foe.health() * 3 <= kind.health() && foe.isHostile()) {
            world.tell.narrate("foe.flees", foe.slots());
            return feel(Foe.Mood.FLEEING, now + GameTime.HOUR);
        }
        if (notices()) {
            return giveChase();
        }
        if (foe.isHostile()) {
            foe.searchAt(foe.scent(), now);
            return Optional.empty();
        }
        if (foe.mood() == Foe.Mood.SEARCHING && now < foe.until()) {
            Optional<Action> step = towards(foe.scent());
            if (step.isEmpty()) {
                foe.smell(foe.at().plus(world.dice().pick(Direction.ALL)));
            }
            return step;
        }
        foe.feel(Foe.Mood.DOZING, 0);
        return kind.isAmbusher() ? leave() : towards(foe.post());
    }

    /** The first turn goes on a warning, so that there is always time to shut a door or blow a whistle. */
    private Optional<Action> giveChase() {
        foe.smell(detective);
        if (!foe.isHostile()) {
            world.tell.warn("foe.notices." + kind.id(), foe.slots());
            return feel(Foe.Mood.CHASING, 0);
        }
        return foe.at().stepsTo(detective) == 1 ? Optional.of(new Strike(foe, world.detective)) : towards(detective);
    }

    /** A lantern shows the detective further off and a dark coat less far. A dog lets a caller be, but not someone who has broken in. */
    private boolean notices() {
        if (isChained()) {
            return foe.post().stepsTo(detective) <= 2
                    && (foe.post().stepsTo(detective) == 1
                            || !world.village.terrain().at(detective).isOpenToAll())
                    && (foe.post().x() == detective.x() || foe.post().y() == detective.y());
        }
        if (world.hasFieldwork() && kind.animal() && foe.post().stepsTo(detective) > TERRITORY) {
            return false;
        }
        boolean dozing = foe.mood() == Foe.Mood.DOZING;
        int range = Math.max(
                2,
                kind.senses() * (dozing ? 1 : 2)
                        + (world.kit.bonus(Item.Bonus.LIGHT) - world.kit.bonus(Item.Bonus.STEALTH)) / 2);
        if (foe.at().apparentSquare(detective) > range * range
                || (kind.isAmbusher() && world.eyes.isLit(detective.x(), detective.y()))) {
            return false;
        }
        Optional<Building> house = world.village.buildingAt(foe.post()).map(Place::building);
        if (dozing
                && house.isPresent()
                && (!house.get().covers(detective)
                        || !world.doors.isUnlocked(house.get().door()))) {
            return false;
        }
        return Sight.from(foe.at(), range, world.eyes::isOpaque).sees(detective);
    }

    /** It keeps its yard, and cares nothing for who goes by on the road. */
    private boolean isChained() {
        return world.village.terrain().at(foe.post()) == Tile.YARD;
    }

    private Optional<Action> flee() {
        if (kind.isAmbusher()) {
            world.tell.narrate("fight.slipsAway", foe.slots());
            return leave();
        }
        if (now >= foe.until()) {
            foe.recover();
            return feel(Foe.Mood.DOZING, 0);
        }
        if (isChained() || foe.at().stepsTo(detective) >= 12 || now % 4 == 0) {
            return Optional.empty();
        }
        List<Point> ways = Lists.where(
                Lists.map(Direction.ALL, foe.at()::plus),
                point -> isFree(point)
                        && point.apparentSquare(detective) > foe.at().apparentSquare(detective));
        return ways.isEmpty()
                ? Optional.empty()
                : Optional.of(new Move(foe, Lists.least(ways, point -> -point.apparentSquare(detective))));
    }

    private Optional<Action> leave() {
        return Optional.of(same -> {
            same.foes.remove(foe);
            return Effort.STEP;
        });
    }

    /** A little slower than the detective, and apt to turn on anyone who draws level. */
    private Optional<Action> runForIt() {
        if (foe.at().stepsTo(detective) == 1 && now % 2 == 0) {
            return Optional.of(new Strike(foe, world.detective));
        }
        if (now % 4 == 0) {
            return Optional.empty();
        }
        Optional<Action> step = towards(foe.post());
        return step.isEmpty() && foe.at().stepsTo(foe.post()) <= 1 ? Optional.of(Chase::lose) : step;
    }

    /** Empty if it can get no nearer. */
    private Optional<Action> towards(Point goal) {
        Terrain terrain = world.village.terrain();
        if (isChained()
                || foe.at().equals(goal)
                || !terrain.at(goal).isPassable()
                || world.village.cellars().isBelow(goal)
                        != world.village.cellars().isBelow(foe.at())) {
            return Optional.empty();
        }
        Optional<Point> next = world.paths.to(goal, foe.at()).next(foe.at(), point -> isFree(point) ? 0 : 1);
        // A shut door stops an animal, and only delays a person.
        if (next.isPresent()
                && terrain.at(next.get()) == Tile.DOOR
                && !kind.animal()
                && !world.doors.isOpen(next.get())) {
            return Optional.of(new OpenDoor(next.get()));
        }
        return next.filter(this::isFree).map(point -> new Move(foe, point));
    }

    private boolean isFree(Point point) {
        Tile tile = world.village.terrain().at(point);
        return tile.isPassable()
                && ((tile != Tile.DOOR && tile != Tile.GATE) || world.locks.isPassable(point))
                && !point.equals(detective)
                && !world.isOccupied(point);
    }
}
