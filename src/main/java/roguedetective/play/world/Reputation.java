package roguedetective.play.world;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.state.Standing;
import roguedetective.play.values.Item;
import roguedetective.play.values.Verdict;
import roguedetective.village.Person;

/** How standing is lost: by what the suspects see and hear the detective do. */
public final class Reputation {
    private static final int NOTICE_RANGE = 30;

    private final World world;

    Reputation(World world) {
        this.world = world;
    }

    public void searchHere() {
        world.village
                .buildingAt(world.detective.at())
                .filter(world.view::wouldTrespass)
                .ifPresent(place -> {
                    if (loseIfWitnessed(1, "standing.trespass", 0)) {
                        world.standing.trespass(place.id());
                    }
                });
    }

    public boolean loseIfWitnessed(int points, String key, int earshot) {
        int range = Math.max(3, NOTICE_RANGE - 2 * world.kit.bonus(Item.Bonus.STEALTH));
        Optional<Person> witness = Lists.first(world.village.suspects(), person -> {
            Point at = world.villagers.of(person.id()).at();
            int distance = at.apparentSquare(world.detective.at());
            return distance <= earshot * earshot || (distance <= range * range && world.eyes.sees(at));
        });
        witness.ifPresent(person -> lose(points, key, person));
        return witness.isPresent();
    }

    public void lose(int points, String key, Person witness) {
        if (!world.setup.danger() || world.inquest.isDecided()) {
            return;
        }
        Standing standing = world.standing;
        int before = standing.slowness();
        standing.lose(points);
        world.tell.warn(key, Slots.of("who", witness).and("standing", standing.points()));
        if (standing.points() == 0) {
            world.end(Verdict.UNSOLVED, "end.recalled", new Slots());
        } else if (standing.slowness() > before) {
            world.tell.warn("standing." + standing.slowness(), new Slots());
        }
    }
}
