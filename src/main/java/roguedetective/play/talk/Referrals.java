package roguedetective.play.talk;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Source;
import roguedetective.content.English;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Event;
import roguedetective.play.world.Directions;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Someone who has no more to say of a topic passes on the common talk, and says who would know more. */
record Referrals(World world, Conversation talk, Voice voice) {
    /** False if they had nothing to pass on, nobody to send the detective to, and nothing to be shy of. */
    boolean offer(Topic topic, boolean answered) {
        if (topic instanceof Topic.General || topic instanceof Topic.When) {
            return false;
        }
        boolean helped = passOn(topic);
        helped |= refer(topic, helped || answered);
        helped |= nagging(topic);
        if (topic instanceof Topic.What what) {
            helped |= hint(what);
        }
        helped |= sendToLook(topic);
        return helped;
    }

    /** What is there to be seen, they will not spoil by telling. Nobody knows where a dirt comes from, but only where it has been trodden. */
    private boolean sendToLook(Topic topic) {
        boolean sent = false;
        for (Exhibit exhibit : world.sights.stage().exhibits()) {
            List<Integer> unseen = Lists.where(
                    world.clues.where(clue -> clue.source().isShownBy(exhibit.thing())
                            && clue.fact().speaker().isEmpty()
                            && (!clue.source().isLate() || world.clues.isForthcoming(clue))
                            && (topic.covers(clue.fact()) || topic.equals(new Topic.What(exhibit.thing())))
                            && (topic instanceof Topic.What || clue.source() instanceof Source.Fieldwork)),
                    index -> !world.clues.isKnown(index));
            if (!unseen.isEmpty()) {
                boolean asked = topic instanceof Topic.What;
                new Directions(world)
                        .to(
                                exhibit.thing(),
                                asked,
                                asked ? "send" : "send.place",
                                Slots.of("who", talk.person.familiar()))
                        .ifPresentOrElse(
                                words -> world.tell.report(Event.Kind.NARRATION, words),
                                () -> voice.sayOrReport("look", Slots.of("thing", exhibit.thing())));
                sent = true;
            }
        }
        return sent;
    }

    /** Nobody is told what the village says of them, or repeats what it says of something that they have their own account of. */
    private boolean passOn(Topic topic) {
        List<Integer> heard = unknown(clue -> clue.source().isCommonTalk()
                && topic.covers(clue.fact())
                && !clue.fact().about().contains(talk.person.id())
                && talk.clues(own -> !own.source().isCommonTalk()
                                && own.fact().object().isPresent()
                                && own.fact().object().equals(clue.fact().object()))
                        .isEmpty());
        Set<PersonId> named = new HashSet<>();
        for (int index : heard) {
            if (named.add(teller(index))) {
                voice.narrate("hearsay", Slots.of("other", voice.named(teller(index))));
            }
            world.clues.relay(index);
        }
        return !heard.isEmpty();
    }

    /** Someone who has answered does not send the detective where others have sent them already. */
    private boolean refer(Topic topic, boolean answered) {
        // What a first talk would bring out of another is a lead already, and a thing must be asked about by name.
        List<Integer> elsewhere = unknown(clue -> topic.covers(clue.fact())
                && (topic instanceof Topic.What || !clue.isVolunteered() || clue.source() instanceof Source.Recalled)
                && !(topic instanceof Topic.Who && clue.fact().object().isPresent())
                && world.clues.isForthcoming(clue)
                && !talk.person.id().equals(clue.speaker()));
        List<Integer> fresh = Lists.where(
                elsewhere, index -> world.notebook.refer(new Notebook.Referral(teller(index), topic.key(), index)));
        if (answered ? fresh.isEmpty() : elsewhere.isEmpty()) {
            return false;
        }
        voice.sayOrReport(
                answered ? "knower.more" : "knower",
                Slots.of("people", tellers(elsewhere)).and("thing", inWords(topic)));
        return true;
    }

    /** What they have not yet thought of is not told, but they do not plead ignorance. What the constable has yet to find he has not forgotten. */
    private boolean nagging(Topic topic) {
        boolean nags = talk.person.role() != Person.Role.CONSTABLE
                && !unknown(clue -> topic.covers(clue.fact())
                                && clue.source() instanceof Source.Recalled
                                && talk.person.id().equals(clue.speaker()))
                        .isEmpty();
        if (nags) {
            voice.sayOrReport("later", Slots.of("thing", inWords(topic)));
        }
        return nags;
    }

    /** What is behind a lie is not told. But it shows that there is something. */
    private boolean hint(Topic.What topic) {
        List<Integer> hidden =
                unknown(clue -> topic.covers(clue.fact()) && clue.heldBack() && !world.clues.isForthcoming(clue));
        if (Lists.any(hidden, index -> teller(index).equals(talk.person.id()))) {
            voice.narrate("evasive", Slots.of("thing", topic.thing()));
        } else if (!hidden.isEmpty()) {
            Slots slots = Slots.of("people", tellers(hidden)).and("thing", topic.thing());
            if (!voice.say(world.repartee.stock(voice.words(), "shy", slots))) {
                voice.narrate("gist.shy", slots);
            }
        }
        return !hidden.isEmpty();
    }

    private List<Integer> unknown(Predicate<Clue> fits) {
        return Lists.where(
                world.clues.where(clue -> clue.source().teller().isPresent() && fits.test(clue)),
                index -> !world.clues.isKnown(index));
    }

    private PersonId teller(int index) {
        return world.clues.get(index).source().teller().orElseThrow();
    }

    private String tellers(List<Integer> clues) {
        return English.and(clues.stream()
                .map(index -> world.village.person(teller(index)).first())
                .distinct()
                .toList());
    }

    private String inWords(Topic topic) {
        return topic instanceof Topic.Who who
                ? world.village.person(who.person()).first()
                : topic.inSentence(world.village, world.view.evening());
    }
}
