package roguedetective.play.talk;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import roguedetective.content.Slots;
import roguedetective.evidence.FactId;
import roguedetective.evidence.Topic;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** How a question is answered in a case that has no story: every clue that fits, again if need be, and an opinion from stock. */
record Recital(World world, Conversation talk) {
    void answer(Topic topic, List<Integer> answers, boolean fresh) {
        List<Integer> news = Lists.where(answers, index -> !world.clues.isKnown(index));
        if (news.isEmpty() && !answers.isEmpty() && !fresh) {
            talk.say("again");
        }
        boolean remarked = remark(topic);
        Set<FactId> said = new HashSet<>();
        Lists.where(
                        news.isEmpty() ? answers : news,
                        index -> said.add(world.clues.get(index).fact().id()))
                .forEach(world.clues::learn);
        if (answers.isEmpty() && !remarked) {
            talk.say(topic == Topic.General.SEEN ? "nothingSeen" : "nothing");
        }
    }

    /** Opinions and small talk, which are no evidence. One person's opinion of another never changes. */
    private boolean remark(Topic topic) {
        PersonId who = talk.person.id();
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
            talk.say("usually", world.luck.next(), slots);
            return true;
        }
        boolean official = topic == Topic.General.EVENING && !talk.person.isSuspect();
        if (topic == Topic.General.VICTIM || official) {
            talk.say(official ? "story" : "mourn", salt, new Slots());
        }
        return topic == Topic.General.VICTIM || official;
    }
}
