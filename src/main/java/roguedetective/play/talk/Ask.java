package roguedetective.play.talk;

import java.util.List;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.PersonId;

/** Puts one or more questions to someone. */
public record Ask(PersonId who, List<Topic> topics) implements Action {
    private static final int GENERAL_MINUTES = 10;
    private static final int PARTICULAR_MINUTES = 4;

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
                        Lists.map(topics, topic -> later -> later.isOver() ? Effort.NONE : ask(later, talk, topic))));
    }

    private Effort ask(World world, Conversation talk, Topic topic) {
        boolean fresh = world.notebook.ask(who, topic);
        world.tell.report(Event.Kind.QUESTION, question(world, topic));
        List<Integer> answers =
                talk.clues(clue -> topic.covers(clue.fact()) || clue.source().isPromptedBy(topic));
        // An afterthought comes out at any question, but only the once.
        answers.removeIf(index -> world.clues.isKnown(index)
                && world.clues.get(index).source() instanceof Source.Recalled
                && !topic.covers(world.clues.get(index).fact()));
        talk.voice.ifPresentOrElse(
                voice -> new Response(world, talk, voice).answer(topic, answers, fresh),
                () -> new Recital(world, talk).answer(topic, answers, fresh));
        return talk.last(
                !fresh
                        ? 1
                        : Topic.General.STATEMENT.contains(topic) && talk.person.isSuspect()
                                ? GENERAL_MINUTES
                                : PARTICULAR_MINUTES);
    }

    private static String question(World world, Topic topic) {

        return topic instanceof Topic.General
                ? world.tell.words("ask." + topic.key(), new Slots())
                : world.tell.words(
                        "ask.topic", Slots.of("topic", topic.inSentence(world.village, world.view.evening())));
    }
}
