package roguedetective.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Point;
import roguedetective.mystery.Clue;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What every exchange with a villager has in common: being near, their patience, their voice. */
final class Talk {
    private static final int PATIENCE = 3;
    private static final int SULK_MINUTES = 45;

    final Person person;
    final Progress.Walker walker;
    private final World world;

    private Talk(World world, PersonId id) {
        this.world = world;
        person = world.village.person(id);
        walker = world.villagers.of(id);
    }

    static boolean isWithinReach(World world, PersonId person) {
        Point at = world.villagers.of(person).at;
        return world.villagers.isAbout(world.village.person(person))
                && at.stepsTo(world.state.at) <= View.TALKING_DISTANCE
                && world.eyes.sees(at);
    }

    static int patience(World world, PersonId person) {
        return Math.max(1, PATIENCE + world.kit.bonus(Item.Bonus.PATIENCE) - world.villagers.of(person).annoyance);
    }

    /** Empty, with the reason reported, if the person is not there. */
    static Optional<Talk> approach(World world, PersonId id) {
        if (!isWithinReach(world, id)) {
            world.refuse("talk.far", Slots.of("who", world.village.person(id)));
            return Optional.empty();
        }
        world.partner = id;
        return Optional.of(new Talk(world, id));
    }

    /** Empty too if they will not talk. */
    static Optional<Talk> begin(World world, PersonId id) {
        return approach(world, id).filter(Talk::isWilling);
    }

    private boolean isWilling() {
        if (walker.sulksUntil > world.state.tick) {
            say("refuse");
            world.refuse(
                    "talk.sulking",
                    Slots.of("who", person).and("time", new Clock(walker.sulksUntil + Clock.MINUTE - 1).time()));
        }
        return walker.sulksUntil <= world.state.tick;
    }

    void say(String key) {
        say(key, world.state.rolls++, new Slots());
    }

    void say(String key, int turn, Slots slots) {
        Phrases own = world.assets.voice(person.voice());
        Phrases voice = own.has(key) || !world.assets.voice("anyone").has(key) ? own : world.assets.voice("anyone");
        world.report(
                Event.Kind.SPEECH,
                voice.say(voice.has(key) ? key : "unmoved", turn, slots.and("victim", world.village.victim())),
                0);
    }

    /** What this person has to tell, as things stand. A story that has been given up is not told again. */
    List<Integer> clues(Predicate<Clue> fits) {
        return world.clues(clue -> person.id().equals(clue.speaker())
                && (walker.broken ? clue.heldBack() || !world.mystery.lies().contains(clue.fact()) : !clue.heldBack())
                && fits.test(clue));
    }

    /** The person stays put meanwhile, and for a moment after. People who think little of the detective take longer about it. */
    void spend(int minutes) {
        int ticks = minutes
                * Math.max(1, Clock.MINUTE - world.kit.bonus(Item.Bonus.SHORTHAND))
                * (person.isSuspect() ? world.standing.slowness() : 1);
        walker.waitsUntil = world.state.tick + ticks + Clock.MINUTE;
        world.spend(ticks);
    }

    void annoy() {
        if (person.isSuspect() && patience(world, person.id()) == 1) {
            walker.annoyance = 0;
            walker.sulksUntil = world.state.tick + SULK_MINUTES * Clock.MINUTE;
            say("refuse");
            world.narrate(
                    "talk.sulking",
                    Slots.of("who", person).and("time", new Clock(walker.sulksUntil + Clock.MINUTE - 1).time()));
        } else if (person.isSuspect()) {
            walker.annoyance++;
        }
    }

    void mollify() {
        walker.annoyance = 0;
        walker.sulksUntil = 0;
    }
}
