package roguedetective.play;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** What the village thinks of the detective. */
final class Standing {
    private static final int NOTICE_RANGE = 30;

    private final World world;

    Standing(World world) {
        this.world = world;
    }

    /** How many times longer than usual people take to answer. */
    int slowness() {
        return world.state.standing <= 3 ? 3 : world.state.standing <= 6 ? 2 : 1;
    }

    /** Going through a living person's drawers without a warrant, once for each house. */
    void trespass() {
        world.village.buildingAt(world.state.at).filter(this::wouldTrespass).ifPresent(place -> {
            if (loseIfWitnessed(1, "standing.trespass", 0)) {
                world.state.trespassed.add(place.id());
            }
        });
    }

    boolean wouldTrespass(Place place) {
        return !place.isPublic()
                && !place.id().equals(world.village.victim().home())
                && world.kit.bonus(Item.Bonus.WARRANT) == 0
                && !world.state.trespassed.contains(place.id());
    }

    boolean loseIfWitnessed(int points, String key, int earshot) {
        int range = Math.max(3, NOTICE_RANGE - 2 * world.kit.bonus(Item.Bonus.STEALTH));
        Optional<Person> witness = Lists.first(world.village.suspects(), person -> {
            Point at = world.villagers.of(person.id()).at;
            int distance = at.apparentSquare(world.state.at);
            return distance <= earshot * earshot || (distance <= range * range && world.eyes.sees(at));
        });
        witness.ifPresent(person -> lose(points, key, person));
        return witness.isPresent();
    }

    void lose(int points, String key, Person witness) {
        Progress state = world.state;
        if (!state.setup.danger() || state.outcome != null) {
            return;
        }
        int before = slowness();
        state.standing = Math.max(0, state.standing - points);
        world.warn(key, Slots.of("who", witness).and("standing", state.standing));
        if (state.standing == 0) {
            world.end(Verdict.UNSOLVED, "end.recalled");
        } else if (slowness() > before) {
            world.warn("standing." + slowness(), new Slots());
        }
    }

    void gain(int points) {
        world.state.standing = Math.min(Detective.FULL_STANDING, world.state.standing + points);
    }
}
