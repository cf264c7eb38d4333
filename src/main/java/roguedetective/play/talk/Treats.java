package roguedetective.play.talk;

import java.util.Optional;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Offering a suspect something from the kit. */
public final class Treats {
    private Treats() {}

    /** The nearest suspect within reach. */
    public static Optional<PersonId> guest(World world) {
        return Lists.first(
                        world.view.legwork().inSight(),
                        person -> person.isSuspect() && world.view.senses().canTalkTo(person.id()))
                .map(Person::id);
    }

    public static Effort cake(World world, PersonId who) {
        return Conversation.approach(world, who, talk -> {
            talk.temper.mollify();
            world.standing.gain(2);
            world.tell.narrate("use.cake", Slots.of("who", talk.person));
            if (world.hasFieldwork()) {
                world.village.suspects().forEach(person -> world.fieldbook.habitsKnown.add(person.id()));
                Lists.where(
                                world.clues.where(clue -> clue.source().isCommonTalk()
                                        && !clue.fact().about().contains(who)),
                                index -> !world.clues.isKnown(index))
                        .stream()
                        .limit(3)
                        .forEach(world.clues::relay);
            }
            return talk.last(10);
        });
    }

    /** Drink brings out everything but a secret, and with it whether there is one. */
    public static Effort flask(World world, PersonId who) {
        return Conversation.approach(world, who, talk -> {
            talk.temper.mollify();
            world.tell.narrate("use.flask", Slots.of("who", talk.person));
            for (Topic topic : Topic.General.values()) {
                world.notebook.ask(who, topic);
            }
            Lists.where(talk.clues(clue -> clue.fact().matter() != Matter.ACCESS), index -> !world.clues.isKnown(index))
                    .forEach(world.clues::learn);
            boolean hiding = !talk.temper.isBroken() && world.clues.liars().contains(who);
            world.tell.narrate(hiding ? "use.flask.hiding" : "use.flask.open", Slots.of("who", talk.person));
            return talk.last(5);
        });
    }
}
