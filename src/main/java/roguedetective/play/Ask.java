package roguedetective.play;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.content.Slots;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.mystery.Source;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Puts one or more questions to someone. */
public record Ask(PersonId who, List<Topic> topics) implements Action {
    private static final int GENERAL_MINUTES = 10;
    private static final int PARTICULAR_MINUTES = 4;

    public Ask(PersonId who, Topic topic) {
        this(who, List.of(topic));
    }

    static String memo(PersonId person, Topic topic) {
        return person.index() + " " + topic.key();
    }

    @Override
    public void perform(World world) {
        Talk.begin(world, who).ifPresent(talk -> {
            for (Topic topic : topics) {
                if (!world.isOver()) {
                    ask(world, talk, topic);
                }
            }
        });
    }

    private void ask(World world, Talk talk, Topic topic) {
        boolean fresh = world.state.asked.add(memo(who, topic));
        world.report(Event.Kind.QUESTION, question(world, topic), 0);
        List<Integer> answers = talk.clues(clue -> topic.covers(clue.fact())
                || (clue.source() instanceof Source.Told told
                        && topic instanceof Topic.General general
                        && told.prompt().name().equals(general.name())));
        List<Integer> news = Lists.where(answers, index -> !world.knows(index));
        if (news.isEmpty() && !answers.isEmpty() && !fresh) {
            talk.say("again");
        }
        boolean remarked = remark(world, talk, topic);
        Set<String> said = new HashSet<>();
        Lists.where(
                        news.isEmpty() ? answers : news,
                        index -> said.add(world.mystery.clues().get(index).note()))
                .forEach(world::learn);
        if (answers.isEmpty() && !remarked) {
            talk.say(topic == Topic.General.SEEN ? "nothingSeen" : "nothing");
        }
        talk.spend(
                !fresh
                        ? 1
                        : Topic.General.STATEMENT.contains(topic) && talk.person.isSuspect()
                                ? GENERAL_MINUTES
                                : PARTICULAR_MINUTES);
    }

    private static String question(World world, Topic topic) {
        String label = topic.label(world.village);
        return topic instanceof Topic.General
                ? world.words("ask." + topic.key(), new Slots())
                : world.words(
                        "ask.topic", Slots.of("topic", label.startsWith("The ") ? "t" + label.substring(1) : label));
    }

    /** Opinions and small talk, which are no evidence. One person's opinion of another never changes. */
    private boolean remark(World world, Talk talk, Topic topic) {
        int salt = Dice.of(world.mystery.seed()).below(1 << 20)
                + Lists.where(
                                world.village.people().subList(0, who.index()),
                                other -> other.voice().equals(talk.person.voice()))
                        .size();
        if (topic instanceof Topic.Who about && !about.person().equals(who)) {
            Person other = world.village.person(about.person());
            boolean warm = world.village.kinship(who, other.id()).isPresent()
                    || new Dice(salt * 131L + other.id().index()).percent(50);
            Slots slots = Slots.of("who", other).and("place", world.village.place(world.villagers.usualPlace(other)));
            talk.say(warm ? "warm" : "cool", salt + other.id().index(), slots);
            talk.say("usually", world.state.rolls++, slots);
            return true;
        }
        boolean official = topic == Topic.General.EVENING && !talk.person.isSuspect();
        if (topic == Topic.General.VICTIM || official) {
            talk.say(official ? "story" : "mourn", salt, new Slots());
        }
        return topic == Topic.General.VICTIM || official;
    }
}
