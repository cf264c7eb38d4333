package roguedetective.play.talk;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.world.World;

/** How a question is answered in a case that has a story: their own mind, any new evidence, and who would know more. Nothing is said twice. */
record Response(World world, Conversation talk, Voice voice) {
    void answer(Topic topic, List<Integer> answers, boolean fresh) {
        SmallTalk chat = new SmallTalk(world, voice);
        List<Integer> news = Lists.where(answers, index -> !world.clues.isKnown(index));
        boolean spoke = chat.remark(topic, !news.isEmpty());
        for (int index : news) {
            if (!world.clues.isKnown(index)) {
                world.clues.learn(index);
                spoke = true;
            }
        }
        warnOfGossip(topic, fresh);
        List<Integer> old = answers.isEmpty() ? deposed(topic) : answers;
        if (!spoke && !old.isEmpty()) {
            if (!fresh) {
                voice.say("again");
            }
            world.clues.recall(old.get(old.size() - 1), world.tell.words("ask.known", Slots.of("who", talk.person)));
            spoke = true;
        }
        boolean themselves = topic.equals(new Topic.Who(talk.person.id()));
        spoke |= !themselves && new Referrals(world, talk, voice).offer(topic, spoke);
        if (!spoke) {
            chat.shrug(topic);
        }
        if (!(topic instanceof Topic.General)) {
            chat.confide();
        }
    }

    /** The first time that someone's private affair is raised with a neighbour who did not know of it. */
    private void warnOfGossip(Topic topic, boolean fresh) {
        if (fresh && topic instanceof Topic.What about) {
            world.feelings
                    .owner(about.thing())
                    .filter(owner -> world.feelings.spread(owner).equals(Optional.of(about.thing()))
                            && world.rapport.spend("spread " + owner.index()))
                    .ifPresent(owner -> voice.narrate("spreads", Slots.of("other", voice.named(owner))));
        }
    }

    /** What they saw and told the constable. */
    private List<Integer> deposed(Topic topic) {
        return talk.clues(clue -> topic == Topic.General.SEEN
                && talk.person.isSuspect()
                && clue.source() instanceof Source.Given
                && clue.fact().matter() == Matter.OBSERVATION);
    }
}
