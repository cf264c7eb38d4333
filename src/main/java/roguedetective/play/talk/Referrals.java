package roguedetective.play.talk;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Someone who has no more to say of a topic passes on the common talk, and says who would know more, if the case is one in which people do. */
final class Referrals {
    private Referrals() {}

    /** False if they had nothing to pass on, nobody to send the detective to, and nothing to be shy of. */
    static boolean offer(World world, Conversation talk, Topic topic) {
        if (topic instanceof Topic.General
                || topic instanceof Topic.When
                || world.view.handbook().argument().isEmpty()) {
            return false;
        }
        boolean helped = passOn(world, talk, topic);
        helped |= refer(
                world,
                talk,
                topic,
                helped || Lists.any(talk.clues(clue -> topic.covers(clue.fact())), world.clues::isKnown));
        if (topic instanceof Topic.What what) {
            helped |= hint(world, talk, what);
            Optional<Exhibit> exhibit = world.view
                    .exhibit(what.thing())
                    .filter(any -> Lists.any(
                            world.clues.where(clue -> clue.source().isShownBy(what.thing())),
                            index -> !world.clues.isKnown(index)));
            exhibit.ifPresent(each ->
                    world.tell.report(Event.Kind.SPEECH, words(world, "look", Slots.of("thing", each.thing()))));
            helped |= exhibit.isPresent();
        }
        return helped;
    }

    /** Nobody is told what the village says of them, or repeats what it says of something that they have their own account of. */
    private static boolean passOn(World world, Conversation talk, Topic topic) {
        List<Integer> heard = unknown(
                world,
                clue -> clue.source().isCommonTalk()
                        && topic.covers(clue.fact())
                        && !clue.fact().about().contains(talk.person.id())
                        && talk.clues(own -> !own.source().isCommonTalk()
                                        && own.fact().object().isPresent()
                                        && own.fact()
                                                .object()
                                                .equals(clue.fact().object()))
                                .isEmpty());
        Set<PersonId> named = new HashSet<>();
        for (int index : heard) {
            if (named.add(teller(world, index))) {
                world.tell.report(
                        Event.Kind.NARRATION,
                        words(
                                world,
                                "hearsay",
                                Slots.of("who", talk.person).and("other", world.village.person(teller(world, index)))));
            }
            world.clues.learn(index);
        }
        return !heard.isEmpty();
    }

    private static boolean refer(World world, Conversation talk, Topic topic, boolean answered) {
        // What a first talk would bring out of another is a lead already, and a thing must be asked about by name.
        List<Integer> elsewhere = unknown(
                world,
                clue -> topic.covers(clue.fact())
                        && (topic instanceof Topic.What
                                || !clue.isVolunteered()
                                || clue.source() instanceof Source.Recalled)
                        && !(topic instanceof Topic.Who && clue.fact().object().isPresent())
                        && world.clues.isForthcoming(clue)
                        && !talk.person.id().equals(clue.speaker()));
        elsewhere.forEach(
                index -> world.notebook.refer(new Notebook.Referral(teller(world, index), topic.key(), index)));
        return name(world, answered ? "knower.more" : "knower", elsewhere);
    }

    /** What is behind a lie, or not yet thought of, is not told. But it shows that there is something. */
    private static boolean hint(World world, Conversation talk, Topic.What topic) {
        List<Integer> hidden = unknown(
                world, clue -> topic.covers(clue.fact()) && clue.heldBack() && !world.clues.isForthcoming(clue));
        if (Lists.any(hidden, index -> teller(world, index).equals(talk.person.id()))) {
            world.tell.report(Event.Kind.NARRATION, words(world, "evasive", Slots.of("who", talk.person)));
            return true;
        }
        // What the constable has yet to find he has not forgotten.
        if (talk.person.role() != Person.Role.CONSTABLE
                && !unknown(
                                world,
                                clue -> topic.covers(clue.fact())
                                        && clue.source() instanceof Source.Recalled
                                        && talk.person.id().equals(clue.speaker()))
                        .isEmpty()) {
            world.tell.report(Event.Kind.SPEECH, words(world, "later", Slots.of("thing", topic.thing())));
            return true;
        }
        return name(world, "shy", hidden);
    }

    private static List<Integer> unknown(World world, Predicate<Clue> fits) {
        return Lists.where(
                world.clues.where(clue -> clue.source().teller().isPresent() && fits.test(clue)),
                index -> !world.clues.isKnown(index));
    }

    private static PersonId teller(World world, int index) {
        return world.clues.get(index).source().teller().orElseThrow();
    }

    private static boolean name(World world, String kind, List<Integer> clues) {
        List<String> names = clues.stream()
                .map(index -> world.village.person(teller(world, index)).first())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            world.tell.report(Event.Kind.SPEECH, words(world, kind, Slots.of("people", English.and(names))));
        }
        return !names.isEmpty();
    }

    private static String words(World world, String kind, Slots slots) {
        return world.assets.phrases("cases/referrals").say(kind, world.luck.next(), slots);
    }
}
