package roguedetective.play.talk;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.FactId;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.play.world.Effort;
import roguedetective.play.world.World;
import roguedetective.village.Person;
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
        List<Integer> news = Lists.where(answers, index -> !world.clues.isKnown(index));
        if (news.isEmpty() && !answers.isEmpty() && !fresh) {
            talk.say("again");
        }
        boolean remarked = remark(world, talk, topic);
        if (news.isEmpty()
                && !answers.isEmpty()
                && !(topic instanceof Topic.General)
                && world.view.theory().isPresent()) {
            world.clues.recall(
                    answers.get(answers.size() - 1), world.tell.words("ask.known", Slots.of("who", talk.person)));
        } else {
            Set<FactId> said = new HashSet<>();
            Lists.where(
                            news.isEmpty() ? answers : news,
                            index -> said.add(world.clues.get(index).fact().id()))
                    .forEach(world.clues::learn);
        }
        boolean referred = Referrals.offer(world, talk, topic);
        List<Integer> deposed = topic == Topic.General.SEEN
                ? talk.clues(clue ->
                        clue.source() instanceof Source.Given && clue.fact().matter() == Matter.OBSERVATION)
                : List.of();
        if (answers.isEmpty() && !deposed.isEmpty()) {
            world.clues.recall(deposed.get(0), world.tell.words("ask.known", Slots.of("who", talk.person)));
        } else if (answers.isEmpty() && !remarked && !referred) {
            talk.say(topic == Topic.General.SEEN ? "nothingSeen" : "nothing");
        }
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

    /** Opinions and small talk, which are no evidence. One person's opinion of another never changes. */
    private boolean remark(World world, Conversation talk, Topic topic) {
        Optional<String> own = world.file.judge().remark(talk.person, topic, world.notebook.casebook());
        if (own.isPresent()) {
            world.tell.report(Event.Kind.SPEECH, own.get());
            return true;
        }
        int salt = Dice.of(world.file.brief().seed()).below(1 << 20)
                + Lists.where(
                                world.village.people().subList(0, who.index()),
                                other -> other.voice().equals(talk.person.voice()))
                        .size();
        if (topic instanceof Topic.Who about && !about.person().equals(who)) {
            Person other = world.village.person(about.person());
            boolean warm = world.village.kinship(who, other.id()).isPresent()
                    || new Dice(salt * 131L + other.id().index()).percent(50);
            Slots slots =
                    Slots.of("who", other).and("place", world.village.place(world.villagers.usualPlace(other.id())));
            talk.say(warm ? "warm" : "cool", salt + other.id().index(), slots);
            if (world.view.handbook().argument().isEmpty()
                    || !world.notebook.hasAsked(other.id(), Topic.General.VICTIM)) {
                talk.say("usually", world.luck.next(), slots);
            }
            return true;
        }
        boolean official = topic == Topic.General.EVENING && !talk.person.isSuspect();
        if (topic == Topic.General.VICTIM || official) {
            talk.say(official ? "story" : "mourn", salt, new Slots());
        }
        return topic == Topic.General.VICTIM || official;
    }
}
