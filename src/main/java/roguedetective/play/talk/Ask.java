package roguedetective.play.talk;

import java.util.List;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Sortie;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Puts one or more questions to someone. */
public record Ask(PersonId who, List<Topic> topics) implements Action {
    private static final int GENERAL_MINUTES = 10;
    private static final int PARTICULAR_MINUTES = 4;
    /** A first talk is shorter where more of the day goes on walking. */
    private static final int BRISK_MINUTES = 6;

    /** The first to be asked says who knows. Anyone else who is asked at random has nothing to say, and takes a while over it. */
    private static final int RAMBLING_MINUTES = 15;

    private static final int RESTLESS_MINUTES = 12;

    public Ask(PersonId who, Topic topic) {
        this(who, List.of(topic));
    }

    @Override
    public Effort perform(World world) {
        return Conversation.begin(
                world,
                who,
                talk -> new Effort(
                                0,
                                Lists.map(
                                        topics,
                                        topic -> later -> later.isOver() ? Effort.NONE : ask(later, talk, topic)))
                        .then(this::unsettle));
    }

    private Effort ask(World world, Conversation talk, Topic topic) {
        boolean fresh = world.notebook.ask(who, topic);
        world.tell.report(Event.Kind.QUESTION, question(world, topic));
        if (world.hasFieldwork() && topic instanceof Topic.Who other) {
            world.fieldbook.habitsKnown.add(other.person());
        }
        List<Integer> answers =
                talk.clues(clue -> topic.covers(clue.fact()) || clue.source().isPromptedBy(topic));
        // An afterthought comes out at any question, but only the once.
        answers.removeIf(index -> world.clues.isKnown(index)
                && world.clues.get(index).source() instanceof Source.Recalled
                && !topic.covers(world.clues.get(index).fact()));
        int known = gleanings(world);
        talk.voice.ifPresentOrElse(
                voice -> new Response(world, talk, voice).answer(topic, answers, fresh),
                () -> new Recital(world, talk).answer(topic, answers, fresh));
        if (!fresh) {
            return talk.last(1);
        }
        if (Topic.General.STATEMENT.contains(topic) && talk.person.isSuspect()) {
            return talk.last(world.hasFieldwork() ? BRISK_MINUTES : GENERAL_MINUTES);
        }
        boolean idle = world.hasFieldwork()
                && !(topic instanceof Topic.General)
                && answers.isEmpty()
                && gleanings(world) == known
                && Lists.any(
                        world.village.living(),
                        other -> !other.id().equals(who) && world.notebook.hasAsked(other.id(), topic));
        return talk.last(idle ? RAMBLING_MINUTES : PARTICULAR_MINUTES);
    }

    private static int gleanings(World world) {
        return world.notebook.casebook().entries().size()
                + world.notebook.referrals().size()
                + world.fieldbook.tips.size();
    }

    /** Someone who has told their story, and has private business, shows that they want to be off. */
    private Effort unsettle(World world) {
        world.sights
                .stage()
                .outing(who)
                .filter(outing -> outing.unprompted()
                        && !world.isOver()
                        && world.notebook.hasAsked(who, Topic.General.EVENING)
                        && !world.villagers.of(who).temper().isBroken()
                        && world.intrigues.sortie(who).isEmpty()
                        && world.rapport.spend("restless " + who.index()))
                .ifPresent(outing -> {
                    world.intrigues.set(Sortie.due(
                            who,
                            outing.meets().isPresent() ? Sortie.Purpose.MEET : Sortie.Purpose.COVER,
                            outing.place(),
                            outing.spot(),
                            world.clock.tick() + RESTLESS_MINUTES * GameTime.MINUTE));
                    world.tell.recount(
                            "restless",
                            Slots.of("who", world.village.person(who).familiar()));
                });
        return Effort.NONE;
    }

    private static String question(World world, Topic topic) {

        return topic instanceof Topic.General
                ? world.tell.words("ask." + topic.key(), new Slots())
                : world.tell.words(
                        "ask.topic", Slots.of("topic", topic.inSentence(world.village, world.view.evening())));
    }
}
