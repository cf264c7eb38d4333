package roguedetective.play;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Sight;
import roguedetective.village.Place;
import roguedetective.village.Terrain;
import roguedetective.village.Tile;

/** One foe's move: it notices, gives chase, searches where it lost the detective, flees when hurt, and goes home. */
final class FoeTurn {
    static final int SEARCH_TICKS = 8 * Clock.MINUTE;

    private final World world;
    private final Foe foe;
    private final Point detective;
    private final int now;

    FoeTurn(World world, Foe foe) {
        this.world = world;
        this.foe = foe;
        detective = world.state.at;
        now = world.state.tick;
    }

    void take() {
        if (foe.kind.isKiller()) {
            runForIt();
            return;
        }
        switch (foe.mood) {
            case DOZING, SEARCHING, CHASING -> hunt();
            case FLEEING -> flee();
            case EATING -> foe.feel(now < foe.until ? Foe.Mood.EATING : Foe.Mood.DOZING, foe.until);
            case SUBDUED -> {}
        }
    }

    private void hunt() {
        if (foe.health * 3 <= foe.kind.health() && foe.isHostile()) {
            foe.feel(Foe.Mood.FLEEING, now + Clock.HOUR);
            world.narrate("foe.flees", Slots.of("foe", foe));
        } else if (notices()) {
            foe.scent = detective;
            boolean warned = foe.isHostile();
            foe.feel(Foe.Mood.CHASING, 0);
            // The first turn goes on a warning, so that there is always time to shut a door or blow a whistle.
            if (!warned) {
                world.warn("foe.notices." + foe.kind.id(), Slots.of("foe", foe));
            } else if (foe.at.stepsTo(detective) == 1) {
                attack();
            } else {
                walk(detective);
            }
        } else if (foe.isHostile()) {
            foe.feel(Foe.Mood.SEARCHING, now + SEARCH_TICKS);
        } else if (foe.mood == Foe.Mood.SEARCHING && now < foe.until) {
            if (!walk(foe.scent)) {
                foe.scent = foe.at.plus(world.dice().pick(Direction.ALL));
            }
        } else if (foe.kind.isAmbusher()) {
            world.state.foes.remove(foe);
        } else {
            foe.feel(Foe.Mood.DOZING, 0);
            walk(foe.post);
        }
    }

    /** A lantern shows the detective further off and a dark coat less far. A dog lets a caller be, but not someone who has broken in. */
    private boolean notices() {
        boolean dozing = foe.mood == Foe.Mood.DOZING;
        int range = Math.max(
                2,
                foe.kind.senses() * (dozing ? 1 : 2)
                        + (world.kit.bonus(Item.Bonus.LIGHT) - world.kit.bonus(Item.Bonus.STEALTH)) / 2);
        if (foe.at.apparentSquare(detective) > range * range
                || (foe.kind.isAmbusher() && world.eyes.isLit(detective.x(), detective.y()))) {
            return false;
        }
        Optional<Place> house = world.village.buildingAt(foe.post);
        if (dozing
                && house.isPresent()
                && (!Doors.isInside(detective, house.get())
                        || !world.state.unlockedDoors.contains(
                                Objects.requireNonNull(house.get().building()).door()))) {
            return false;
        }
        return Sight.from(foe.at, range, world.eyes::isOpaque).sees(detective);
    }

    private void attack() {
        Progress state = world.state;
        int damage = Math.max(0, world.dice().between(0, foe.kind.attack()) - world.kit.defence());
        // The verdict is in by the time of an arrest, and a scuffle cannot undo it.
        state.health = Math.max(state.chase ? 1 : 0, state.health - damage);
        world.warn(
                damage == 0 ? "foe.misses" : "foe.hits",
                Slots.of("foe", foe).and("hit", foe.kind.hit()).and("health", state.health));
        if (state.health == 0) {
            state.outcome = new Outcome(Verdict.DEAD, false, List.of(world.words("end.dead", Slots.of("foe", foe))));
        }
    }

    private void flee() {
        if (foe.kind.isAmbusher()) {
            world.narrate("fight.slipsAway", Slots.of("foe", foe));
            world.state.foes.remove(foe);
        } else if (now >= foe.until) {
            foe.health = foe.kind.health();
            foe.feel(Foe.Mood.DOZING, 0);
        } else if (foe.at.stepsTo(detective) < 12 && now % 4 != 0) {
            List<Point> ways = Lists.where(
                    Lists.map(Direction.ALL, foe.at::plus),
                    point -> isFree(point) && point.apparentSquare(detective) > foe.at.apparentSquare(detective));
            if (!ways.isEmpty()) {
                foe.at = Lists.least(ways, point -> -point.apparentSquare(detective));
            }
        }
    }

    /** A little slower than the detective, and apt to turn on anyone who draws level. */
    private void runForIt() {
        if (foe.at.stepsTo(detective) == 1 && now % 2 == 0) {
            attack();
        } else if (now % 4 != 0 && !walk(foe.post) && foe.at.stepsTo(foe.post) <= 1) {
            world.foes.endChase(false);
        }
    }

    private boolean walk(Point goal) {
        Terrain terrain = world.village.terrain();
        if (foe.at.equals(goal)
                || !terrain.at(goal).isPassable()
                || world.village.cellars().isBelow(goal)
                        != world.village.cellars().isBelow(foe.at)) {
            return false;
        }
        Optional<Point> next = world.paths.to(goal, foe.at).next(foe.at, point -> isFree(point) ? 0 : 1);
        // A shut door stops an animal, and only delays a person.
        if (next.isPresent()
                && terrain.at(next.get()) == Tile.DOOR
                && !foe.kind.animal()
                && world.state.openDoors.add(next.get())) {
            return true;
        }
        next.filter(this::isFree).ifPresent(point -> foe.at = point);
        return next.isPresent() && foe.at.equals(next.get());
    }

    private boolean isFree(Point point) {
        Tile tile = world.village.terrain().at(point);
        return tile.isPassable()
                && (tile != Tile.DOOR || world.doors.isOpen(point))
                && !point.equals(detective)
                && world.foes.at(point).isEmpty()
                && world.villagers.at(point).isEmpty();
    }
}
