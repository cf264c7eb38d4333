package roguedetective.play.talk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.casefile.truth.Clue;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.grid.Lists;
import roguedetective.play.actor.Temper;
import roguedetective.play.actor.Villager;
import roguedetective.play.state.Intrigues;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Item;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** What every exchange with a villager has in common: being near, their patience, their voice. */
final class Conversation {
    private static final int SULK_MINUTES = 45;

    final Person person;
    final Temper temper;

    /** Empty if the case has no story. */
    final Optional<Voice> voice;

    private final Villager villager;
    private final World world;

    private Conversation(World world, PersonId id) {
        this.world = world;
        person = world.village.person(id);
        villager = world.villagers.of(id);
        temper = villager.temper();
        voice = world.repartee.ensemble().map(any -> new Voice(world, person));
    }

    /** It is refused if the person is not there. */
    static Effort approach(World world, PersonId id, Function<Conversation, Effort> exchange) {
        if (!world.view.senses().canTalkTo(id)) {
            return world.tell.refuse("talk.far", Slots.of("who", world.village.person(id)));
        }
        if (world.hasFieldwork()
                && Lists.any(
                        world.view.senses().foesInSight(),
                        foe -> foe.hostile() && foe.at().stepsTo(world.detective.at()) <= 2)) {
            return world.tell.decline("talk.danger", new Slots());
        }
        if (world.intrigues.reckonings.get(id) == Intrigues.Reckoning.STRUCK
                && world.villagers.of(id).temper().sulksUntil() > world.clock.tick()) {
            return world.tell.decline(
                    "talk.hurt",
                    Slots.of("who", world.village.person(id).familiar())
                            .and(
                                    "time",
                                    new GameTime(world.villagers.of(id).temper().sulksUntil() + GameTime.MINUTE - 1)
                                            .clock()));
        }
        if (world.hasFieldwork()) {
            world.fieldbook.meet(id);
            world.fieldbook.setCrouched(false);
        }
        world.tell.talkTo(id);
        return exchange.apply(new Conversation(world, id));
    }

    /** It is refused too if they will not talk. */
    static Effort begin(World world, PersonId id, Function<Conversation, Effort> exchange) {
        return approach(world, id, talk -> {
            if (talk.isSulking()) {
                return world.tell.refuse("talk.sulking", talk.turnAway());
            }
            talk.welcome();
            return exchange.apply(talk);
        });
    }

    /** False if they had nothing in particular to say. */
    boolean welcome() {
        return voice.map(own -> new Reckonings(world, this).settle()
                        || new Welcome(world, own, world.repartee.ensemble().orElseThrow()).offer())
                .orElse(false);
    }

    boolean isSulking() {
        return temper.sulksUntil() > world.clock.tick();
    }

    /** Gives the slots for telling how long it will last. */
    private Slots turnAway() {
        say("refuse");
        return Slots.of("who", person).and("time", new GameTime(temper.sulksUntil() + GameTime.MINUTE - 1).clock());
    }

    void say(String key) {
        voice.ifPresentOrElse(own -> own.sayOrReport(key, new Slots()), () -> say(key, world.luck.next(), new Slots()));
    }

    void say(String key, int turn, Slots slots) {
        Phrases own = world.assets.voice(person.voice());
        Phrases stock = own.has(key) || !world.assets.voice("anyone").has(key) ? own : world.assets.voice("anyone");
        world.tell.report(
                Event.Kind.SPEECH,
                stock.say(stock.has(key) ? key : "unmoved", turn, slots.and("victim", world.village.victim())));
    }

    /** What this person has to tell, as things stand. */
    List<Integer> clues(Predicate<Clue> fits) {
        return world.clues.where(
                clue -> person.id().equals(clue.speaker()) && world.clues.isForthcoming(clue) && fits.test(clue));
    }

    /** The person stays put meanwhile, and for a moment after. People who think little of the detective take longer about it. */
    Effort last(int minutes) {
        int ticks = minutes
                * Math.max(1, GameTime.MINUTE - world.kit.bonus(Item.Bonus.SHORTHAND))
                * (person.isSuspect() ? world.standing.slowness() : 1);
        villager.waitUntil(world.clock.tick() + ticks + GameTime.MINUTE);
        return Effort.ticks(ticks);
    }

    Effort annoy() {
        if (person.isSuspect() && world.view.senses().patience(person.id()) == 1) {
            temper.sulkUntil(world.clock.tick() + SULK_MINUTES * GameTime.MINUTE);
            world.tell.narrate("talk.sulking", turnAway());
        } else if (person.isSuspect()) {
            temper.annoy();
        }
        return Effort.NONE;
    }
}
