package roguedetective.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.village.Building;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Tile;
import roguedetective.village.Village;

/** Where the foes are, and what the detective can do about them. */
final class Foes {
    private static final int EARSHOT = 20;
    private static final int BOLT_PERCENT = 30;

    private final World world;

    Foes(World world) {
        this.world = world;
    }

    /** Dogs in the back rooms of some homes, rats and smugglers in the vaults: nowhere that a proof has to go. */
    void post() {
        Dice dice = world.dice();
        Village village = world.village;
        int rank = world.mystery.rank().grade() - 1;
        for (Place place : village.places()) {
            Building building = place.building();
            if (building != null
                    && !place.isPublic()
                    && !place.id().equals(village.victim().home())
                    && dice.percent(22 + 5 * rank)) {
                add("dog", building.rooms().get(building.rooms().size() - 1).floor(), dice);
            }
        }
        for (Rect vault : village.cellars().vaults()) {
            boolean smugglers = dice.percent(18 + 6 * rank);
            for (int count = smugglers ? 1 : dice.between(1, 2); count > 0; count--) {
                add(smugglers ? "smuggler" : "rat", vault, dice);
            }
        }
    }

    private void add(String kind, Rect room, Dice dice) {
        dice.pickAny(
                        room.points(),
                        point -> world.village.terrain().at(point) == Tile.FLOOR
                                && at(point).isEmpty()
                                && world.villagers.at(point).isEmpty())
                .ifPresent(point -> world.state.foes.add(new Foe(Foe.Kind.of(world.assets, kind), point, point)));
    }

    Optional<Foe> at(Point point) {
        for (Foe foe : world.state.foes) {
            if (foe.at.equals(point)) {
                return Optional.of(foe);
            }
        }
        return Optional.empty();
    }

    void act() {
        for (Foe foe : List.copyOf(world.state.foes)) {
            if (!world.isOver()) {
                new FoeTurn(world, foe).take();
            }
        }
    }

    void hear(Point noise) {
        for (Foe foe : world.state.foes) {
            if ((foe.mood == Foe.Mood.DOZING || foe.mood == Foe.Mood.SEARCHING)
                    && foe.at.apparentSquare(noise) <= EARSHOT * EARSHOT) {
                foe.scent = noise;
                foe.feel(Foe.Mood.SEARCHING, world.state.tick + FoeTurn.SEARCH_TICKS);
            }
        }
    }

    void strike(Foe foe) {
        world.state.blowsStruck++;
        int damage = Math.max(0, world.dice().between(1, world.kit.attack() + 1) - foe.kind.defence());
        foe.health -= damage;
        Slots slots = Slots.of("foe", foe);
        if (foe.health > 0) {
            world.narrate(damage == 0 ? "fight.miss" : "fight.hit", slots);
            if (foe.mood != Foe.Mood.FLEEING) {
                foe.feel(Foe.Mood.CHASING, 0);
            }
        } else if (foe.kind.isKiller()) {
            world.narrate("fight.collared", slots);
            endChase(true);
        } else if (foe.kind.animal() || foe.kind.isAmbusher()) {
            world.narrate(foe.kind.animal() ? "fight.routed" : "fight.slipsAway", slots);
            world.state.foes.remove(foe);
        } else {
            foe.feel(Foe.Mood.SUBDUED, 0);
            world.narrate("fight.subdued", slots);
            world.standing.gain(1);
            // He is abroad at night, and knows whose story will not hold; not which of them did it.
            world.dice()
                    .pickAny(world.mystery.lies(), lie -> !world.villagers.of(lie.witness()).broken)
                    .ifPresent(lie -> world.report(
                            Event.Kind.NEWS,
                            world.words("fight.tip", slots.and("who", world.village.person(lie.witness()))),
                            0));
        }
        hear(foe.at);
        world.spend(1);
    }

    /** Above ground it brings the constable, and nothing stays to meet him. */
    boolean whistle() {
        if (world.state.chase) {
            endChase(false);
        } else if (world.isBelow()) {
            world.narrate("use.whistle.below");
            scare(foe -> !foe.kind.animal());
            world.spend(1);
        } else {
            world.narrate(scare(foe -> true) ? "use.whistle" : "use.whistle.idle");
            world.spendMinutes(5);
        }
        return true;
    }

    private boolean scare(Predicate<Foe> fits) {
        List<Foe> near = Lists.where(
                world.state.foes,
                foe -> fits.test(foe)
                        && (foe.isHostile() || foe.mood == Foe.Mood.SEARCHING)
                        && foe.at.stepsTo(world.state.at) <= EARSHOT);
        near.forEach(foe -> foe.feel(Foe.Mood.FLEEING, world.state.tick + (world.isBelow() ? 3 : 30) * Clock.MINUTE));
        return !near.isEmpty();
    }

    boolean throwBone() {
        List<Foe> hungry = Lists.where(world.state.foes, foe -> foe.kind.animal() && world.eyes.notices(foe));
        if (hungry.isEmpty()) {
            world.refuse("use.noAnimal");
            return false;
        }
        hungry.forEach(foe -> foe.feel(Foe.Mood.EATING, world.state.tick + 2 * Clock.HOUR));
        world.narrate("use.bone", Slots.of("foe", hungry.get(0)));
        world.spend(1);
        return true;
    }

    /** The inquest sits in the parish hall, and a convicted killer may make a run for it from there. */
    void mayBolt() {
        if (!world.dice().percent(BOLT_PERCENT)) {
            return;
        }
        Village village = world.village;
        Place hall = village.placeOfKind("hall");
        Person killer = village.person(world.mystery.crime().killer());
        Foe.Kind kind = Foe.Kind.of(world.assets, "killer");
        Foe foe = new Foe(
                new Foe.Kind(
                        kind.id(),
                        killer.name(),
                        killer.first().substring(0, killer.first().offsetByCodePoints(0, 1)),
                        kind.health(),
                        kind.attack(),
                        kind.defence(),
                        kind.senses(),
                        false,
                        kind.hit()),
                hall.front(),
                Lists.least(village.outdoors(), place -> -place.anchor().stepsTo(hall.front()))
                        .anchor());
        foe.feel(Foe.Mood.FLEEING, Integer.MAX_VALUE);
        world.state.foes.add(foe);
        world.state.at = hall.anchor();
        world.state.openDoors.add(Objects.requireNonNull(hall.building()).door());
        world.state.chase = true;
        world.warn("chase", Slots.of("who", killer));
    }

    void endChase(boolean caught) {
        Outcome outcome = Objects.requireNonNull(world.state.outcome);
        List<String> account = new ArrayList<>(outcome.account());
        Slots slots = Slots.of("who", world.village.person(world.mystery.crime().killer()));
        // It takes the place of the scene in the hall, which the killer did not stay for.
        account.set(
                account.size() - 1,
                world.words(caught ? "chase.caught" : "chase.lost", slots)
                        + (outcome.confessed() ? " " + world.words("chase.confessed", slots) : ""));
        world.state.outcome = new Outcome(outcome.verdict(), outcome.confessed(), account);
        world.state.arrested = caught;
        world.state.chase = false;
    }
}
