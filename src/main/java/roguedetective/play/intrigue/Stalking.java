package roguedetective.play.intrigue;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.play.actor.Foe;
import roguedetective.play.actor.FoeKind;
import roguedetective.play.actor.Villager;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.values.Tryst;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.Place;

/** The killer feels the inquiry closing, sends a witness a note, and goes muffled to meet them. It is all walked, and nothing that a proof needs is lost by it. */
public final class Stalking {
    private static final int NOTICE = 90 * GameTime.MINUTE;
    private static final int HALF_HOUR = 30 * GameTime.MINUTE;
    private static final int LATEST = 20 * 60;
    /** A killer who has not been able to put the muffler on by this many steps from the spot goes home. */
    private static final int LAST_CHANCE = 16;

    private final World world;
    private final Intrigues intrigues;
    private final Villager killer;

    public Stalking(World world) {
        this.world = world;
        intrigues = world.intrigues;
        killer = world.villagers.of(world.file.truth().killer());
    }

    /** Once a minute. */
    public void consider() {
        switch (intrigues.danger()) {
            case NONE -> {
                if (isClosing()) {
                    plan();
                }
            }
            case PLANNED -> mask(intrigues.tryst().orElseThrow());
            case MASKED -> unmask();
            case OVER ->
                intrigues
                        .tryst()
                        .filter(tryst -> world.clock.tick() >= tryst.time().tick())
                        .ifPresent(this::lapse);
        }
    }

    /** Whose story has broken plays no part, or the timing would be a clue. */
    private boolean isClosing() {
        GameTime now = world.clock.now();
        return !now.isBedtime()
                && now.minuteOfDay() < LATEST
                && !world.tell.isTalking()
                && !world.isBelow()
                && !world.clues
                        .where(clue -> clue.source() instanceof Source.Attack)
                        .isEmpty()
                && !Lists.any(
                        world.village.suspects(),
                        person -> !world.notebook.hasAsked(person.id(), Topic.General.EVENING));
    }

    /** The witness is whoever has most still to tell. */
    private void plan() {
        Dice dice = world.dice();
        Person witness = Lists.least(
                dice.shuffled(Lists.where(
                        world.village.suspects(), person -> !person.id().equals(killer.id()))),
                person -> -Lists.where(
                                world.clues.where(clue -> person.id().equals(clue.speaker())),
                                index -> !world.clues.isKnown(index))
                        .size());
        Place place = dice.pickAny(
                        world.village.outdoors(),
                        each -> !List.of("lane", "green", "bridge").contains(each.kind())
                                && !each.id().equals(world.file.brief().bodyFound()))
                .orElse(world.village.outdoors().get(0));
        int due = (world.clock.tick() + NOTICE + HALF_HOUR - 1) / HALF_HOUR * HALF_HOUR;
        Tryst tryst = new Tryst(witness.id(), place.id(), new GameTime(due), false);
        Paths.Field way = world.paths.to(place.anchor());
        for (Villager walker : List.of(world.villagers.of(witness.id()), killer)) {
            boolean lured = !walker.id().equals(killer.id());
            intrigues.set(Sortie.due(
                    walker.id(),
                    lured ? Sortie.Purpose.LURED : Sortie.Purpose.STALK,
                    place.id(),
                    place.anchor(),
                    due - Math.min(NOTICE / 2, way.steps(walker.at())) - (lured ? 10 : 0) * GameTime.MINUTE));
        }
        intrigues.setTryst(Optional.of(tryst));
        intrigues.setDanger(Intrigues.Danger.PLANNED);
        world.tell.recount(Event.Kind.NEWS, "tryst", slots(tryst, world));
    }

    /** Out of doors and out of sight, so that no door that it is seen to leave can name it. */
    private void mask(Tryst tryst) {
        Sortie sortie = intrigues.sortie(killer.id()).orElse(null);
        if (sortie != null
                && sortie.phase() == Sortie.Phase.WAITING
                && world.clock.tick() < tryst.time().tick() + HALF_HOUR) {
            return;
        }
        boolean unseen = !world.eyes.isInLine(killer.at())
                && world.village.buildingAt(killer.at()).isEmpty();
        if (sortie != null && sortie.phase() != Sortie.Phase.WAITING && unseen) {
            FoeKind kind = FoeKind.of(world.assets, "figure");
            Foe figure = new Foe(kind, killer.at(), sortie.spot(), kind.health());
            figure.feel(Foe.Mood.STALKING, 0);
            world.foes.add(figure);
            intrigues.end(killer.id());
            intrigues.setDanger(Intrigues.Danger.MASKED);
        } else if (sortie == null
                || sortie.phase() != Sortie.Phase.GOING
                || (killer.at().stepsTo(sortie.spot()) < LAST_CHANCE
                        && world.village.buildingAt(killer.at()).isEmpty())) {
            intrigues.end(killer.id());
            intrigues.setDanger(Intrigues.Danger.OVER);
        }
    }

    /** Not before the hour named, or whoever had just been seen to turn back would be given away. */
    private void lapse(Tryst tryst) {
        world.tell.recount(Event.Kind.NEWS, "tryst.shy", slots(tryst, world));
        close(world);
    }

    /** The killer is wherever the figure was last, and is a neighbour again once nobody is looking. */
    private void unmask() {
        Optional<Foe> figure = Lists.first(world.foes.all(), foe -> foe.kind().isAmbusher());
        figure.ifPresent(foe -> killer.moveTo(foe.at()));
        if (figure.isEmpty()) {
            intrigues.tryst().ifPresent(tryst -> foil(tryst, world));
            Lists.first(
                            List.of(
                                    killer.at(),
                                    world.village
                                            .place(world.village
                                                    .person(killer.id())
                                                    .home())
                                            .anchor()),
                            spot -> !world.eyes.isInLine(spot) && spot.stepsTo(world.detective.at()) > LAST_CHANCE)
                    .ifPresent(spot -> {
                        killer.moveTo(spot);
                        killer.keepToRoutine(world);
                        intrigues.setDanger(Intrigues.Danger.OVER);
                    });
        }
    }

    /** The figure has been put to flight before it could strike. */
    static void foil(Tryst tryst, World world) {
        if (!tryst.warned()) {
            world.intrigues.reckonings.put(tryst.witness(), Intrigues.Reckoning.SAVED);
        }
        world.standing.gain(1);
        world.tell.recount(Event.Kind.NEWS, tryst.warned() ? "tryst.empty" : "tryst.foiled", slots(tryst, world));
        close(world);
    }

    static void close(World world) {
        world.intrigues
                .tryst()
                .flatMap(tryst -> world.intrigues.sortie(tryst.witness()))
                .filter(sortie -> sortie.purpose() == Sortie.Purpose.LURED)
                .ifPresent(sortie -> world.intrigues.end(sortie.who()));
        world.intrigues.setTryst(Optional.empty());
    }

    public static Slots slots(Tryst tryst, World world) {
        return Slots.of("who", world.village.person(tryst.witness()).familiar())
                .and("place", world.village.place(tryst.place()))
                .and("time", tryst.time().clock());
    }
}
