package roguedetective.play;

import java.util.List;
import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.deduction.Rank;
import roguedetective.evidence.Finding;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Source;
import roguedetective.village.Person;

/**
 * The killer hears how the inquiry goes, and acts. Every move is signalled well ahead and made out
 * of sight, and none takes away a clue without leaving another.
 */
final class KillersMoves {
    static final String MOVE_WEAPON = "weapon";

    private static final String THREATEN = "threat";
    private static final String AMBUSH = "ambush";
    private static final int NOTICE = Clock.HOUR;

    private final World world;

    KillersMoves(World world) {
        this.world = world;
    }

    void consider() {
        Rank rank = world.mystery.rank();
        int alarm = alarm();
        Optional<Point> cache = alarm >= 25 && rank.isAtLeast(Rank.SERGEANT) ? weaponCache() : Optional.empty();
        if (cache.isPresent() && isDue(MOVE_WEAPON) && cache.get().stepsTo(world.state.at) > 40) {
            world.state.moves.add(MOVE_WEAPON);
        }
        if (alarm >= 60 && rank.isAtLeast(Rank.SERGEANT) && isDue(THREATEN) && !world.isBelow()) {
            world.state.moves.add(THREATEN);
            news("killer.threat");
        }
        if (rank.isAtLeast(Rank.INSPECTOR) && world.state.moves.contains(THREATEN) && isDue(AMBUSH)) {
            ambush();
        }
    }

    private void news(String key) {
        world.report(Event.Kind.NEWS, world.words(key, new Slots()), 0);
    }

    /** The share of suspects questioned, in hundredths. Whose story has broken plays no part, or the timing would be a clue. */
    private int alarm() {
        List<Person> suspects = world.village.suspects();
        int alarm = 0;
        for (Person suspect : suspects) {
            alarm += world.state.asked.contains(Ask.memo(suspect.id(), Topic.General.EVENING)) ? 100 : 0;
        }
        return alarm / suspects.size();
    }

    /** Gives the omen the first time it is asked, and says yes an hour later. */
    private boolean isDue(String move) {
        Integer signalled = world.state.omens.putIfAbsent(move, world.state.tick);
        if (signalled == null) {
            news("omen." + move);
        }
        return signalled != null && world.state.tick - signalled >= NOTICE && !world.state.moves.contains(move);
    }

    /** Where the weapon lies, if it is still to be found and the killer has somewhere else for it. */
    private Optional<Point> weaponCache() {
        if (world.casebook.hasTheWeapon()) {
            return Optional.empty();
        }
        for (Clue clue : world.mystery.clues()) {
            if (clue.source() instanceof Source.Later later && clue.fact() instanceof Finding.Trail) {
                return Optional.of(later.at());
            }
        }
        return Optional.empty();
    }

    private void ambush() {
        Point here = world.state.at;
        // With anyone in sight it would be plain who the figure was not.
        if (world.clock().light() != Clock.Light.NIGHT
                || world.isBelow()
                || world.eyes.isLit(here.x(), here.y())
                || !new View(world).peopleInSight().isEmpty()) {
            return;
        }
        Lists.first(
                        Rect.around(here, 4, 2).points(),
                        point -> point.stepsTo(here) >= 3
                                && world.village.terrain().at(point).isPassable()
                                && world.eyes.sees(point)
                                && !world.eyes.isLit(point.x(), point.y()))
                .ifPresent(point -> {
                    Foe figure = new Foe(Foe.Kind.of(world.assets, "figure"), point, point);
                    figure.scent = here;
                    figure.feel(Foe.Mood.SEARCHING, world.state.tick + FoeTurn.SEARCH_TICKS);
                    world.state.foes.add(figure);
                    world.state.moves.add(AMBUSH);
                });
    }
}
