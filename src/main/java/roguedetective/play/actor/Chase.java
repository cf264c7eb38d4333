package roguedetective.play.actor;

import java.util.Objects;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** The inquest sits in the parish hall, and a convicted killer may make a run for it from there. */
public final class Chase {
    private static final int BOLT_PERCENT = 30;

    private Chase() {}

    public static void mayBegin(World world) {
        if (!world.dice().percent(BOLT_PERCENT)) {
            return;
        }
        Place hall = world.village.placeOfKind("hall");
        FoeKind kind = FoeKind.of(world.assets, "killer").playedBy(killer(world));
        Point farthest = Lists.least(
                        world.village.outdoors(), place -> -place.anchor().stepsTo(hall.front()))
                .anchor();
        Foe foe = new Foe(kind, hall.front(), farthest, kind.health());
        foe.feel(Foe.Mood.FLEEING, Integer.MAX_VALUE);
        world.foes.add(foe);
        world.detective.moveTo(hall.anchor());
        world.doors.open(Objects.requireNonNull(hall.building()).door());
        world.inquest.beginChase();
        world.tell.warn("chase", Slots.of("who", killer(world)));
    }

    /** Leaves the running to the constable. */
    public static Effort lose(World world) {
        end(world, false);
        return Effort.NONE;
    }

    static void end(World world, boolean caught) {
        Slots slots = Slots.of("who", killer(world));
        world.inquest.endChase(
                caught,
                world.tell.words(caught ? "chase.caught" : "chase.lost", slots)
                        + (world.inquest.outcome().orElseThrow().confessed()
                                ? " " + world.tell.words("chase.confessed", slots)
                                : ""));
    }

    private static Person killer(World world) {
        return world.village.person(world.file.truth().killer());
    }
}
