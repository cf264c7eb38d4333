package roguedetective.play.intrigue;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.Move;
import roguedetective.play.actor.Strike;
import roguedetective.play.actor.Villager;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Tryst;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;

/** The killer in a muffler: walks to the meeting, waits for its moment, and runs from anyone but the witness. */
public record FigureMind(World world, Foe figure) {
    /** How near it must come, in columns, to be described. */
    private static final int DESCRIBED = 16;
    /** From the warning to the blow. */
    private static final int GRACE = 3 * GameTime.MINUTE;

    private static final int LAID_UP = GameTime.HOUR;
    private static final int PATIENCE = 30 * GameTime.MINUTE;
    private static final int SAFE_STEPS = 20;

    public Optional<Action> decide() {
        Watchfulness alert = new Watchfulness(world, figure.at());
        Optional<Tryst> tryst = world.intrigues.tryst();
        if (figure.mood() == Foe.Mood.STALKING && tryst.isPresent()) {
            return stalk(tryst.get(), alert);
        }
        describe(alert);
        tryst.ifPresent(open -> Stalking.foil(open, world));
        return flee();
    }

    private Optional<Action> stalk(Tryst tryst, Watchfulness alert) {
        int now = world.clock.tick();
        boolean first = describe(alert);
        if (alert.isWithin(DESCRIBED) && (alert.sees() || alert.stumblesOn())) {
            world.tell.recount(Event.Kind.WARNING, "figure.bolts", new Slots());
            return bolt();
        }
        if (first) {
            world.tell.recount(Event.Kind.WARNING, "figure.near", new Slots());
        }
        if (figure.at().stepsTo(figure.post()) > 2) {
            return towards(figure.post());
        }
        Villager witness = world.villagers.of(tryst.witness());
        if (tryst.warned() || witness.at().stepsTo(figure.post()) > 2) {
            if (now > tryst.time().tick() + PATIENCE) {
                world.tell.recount(Event.Kind.NEWS, "tryst.lapsed", Stalking.slots(tryst, world));
                Stalking.close(world);
                return bolt();
            }
            return Optional.empty();
        }
        if (figure.until() == 0) {
            figure.feel(Foe.Mood.STALKING, Math.max(now, tryst.time().tick()) + GRACE);
        } else if (now == figure.until() - GRACE + 1 && world.eyes.sees(figure.at())) {
            world.tell.recount(Event.Kind.WARNING, "figure.poised", Stalking.slots(tryst, world));
        } else if (now >= figure.until()) {
            strike(witness, tryst);
            return bolt();
        }
        return Optional.empty();
    }

    private void strike(Villager witness, Tryst tryst) {
        witness.waitUntil(world.clock.tick() + LAID_UP);
        witness.temper().sulkUntil(world.clock.tick() + LAID_UP);
        world.intrigues.reckonings.put(witness.id(), Intrigues.Reckoning.STRUCK);
        // It is the killer's doing, and so never the last straw.
        world.standing.lose(Math.min(2, world.standing.points() - 1));
        world.tell.recount(
                Event.Kind.NEWS,
                world.eyes.sees(witness.at()) ? "tryst.struck.seen" : "tryst.struck",
                Stalking.slots(tryst, world));
        Stalking.close(world);
    }

    /** True the once. */
    private boolean describe(Watchfulness alert) {
        List<Integer> looks = Lists.where(
                world.clues.where(clue -> clue.source() instanceof Source.Attack),
                index -> alert.isObserved(DESCRIBED) && !world.clues.isKnown(index));
        for (int index : looks) {
            world.tell.recount("figure.seen", new Slots());
            world.clues.learn(index);
        }
        return !looks.isEmpty();
    }

    private Optional<Action> bolt() {
        figure.feel(Foe.Mood.FLEEING, 0);
        return Optional.empty();
    }

    /** To whichever place is furthest from the detective, hitting out at anyone who draws level. */
    private Optional<Action> flee() {
        Point detective = world.detective.at();
        if (figure.at().stepsTo(detective) == 1 && world.clock.tick() % 3 == 0) {
            return Optional.of(new Strike(figure, world.detective));
        }
        Point refuge = Lists.least(
                        world.village.outdoors(),
                        place -> place.anchor().stepsTo(figure.at())
                                - 2 * place.anchor().stepsTo(detective))
                .anchor();
        Optional<Action> step = towards(refuge);
        boolean away = !world.eyes.isInLine(figure.at()) && figure.at().stepsTo(detective) > SAFE_STEPS;
        if (away || figure.at().equals(refuge)) {
            if (!away) {
                world.tell.recount("figure.gone", new Slots());
            }
            return Optional.of(same -> {
                same.foes.remove(figure);
                return Effort.STEP;
            });
        }
        return step;
    }

    private Optional<Action> towards(Point goal) {
        return world.paths
                .to(goal, figure.at())
                .next(figure.at(), point -> world.isOccupied(point) || point.equals(world.detective.at()) ? 1 : 0)
                .filter(next -> !next.equals(world.detective.at()) && !figure.isBoggedDown(world))
                .map(next -> new Move(figure, next));
    }
}
