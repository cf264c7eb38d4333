package roguedetective.play.talk;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Slots;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.play.state.Notebook;
import roguedetective.play.values.Event;
import roguedetective.play.world.World;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Someone who has no more to say of a topic says who would, if the case is one in which people do. */
final class Referrals {
    private Referrals() {}

    /** False if they had nobody to send the detective to. */
    static boolean offer(World world, Conversation talk, Topic topic) {
        if (topic instanceof Topic.General
                || topic instanceof Topic.When
                || world.view.handbook().argument().isEmpty()) {
            return false;
        }
        // What a first talk would bring out of another is a lead already.
        List<Integer> elsewhere = Lists.where(
                world.clues.where(clue -> topic.covers(clue.fact())
                        && (topic instanceof Topic.What
                                || !clue.isVolunteered()
                                || clue.source() instanceof Source.Recalled)
                        && clue.source()
                                .teller()
                                .filter(teller -> !teller.equals(talk.person.id()) && world.clues.isForthcoming(clue))
                                .isPresent()),
                index -> !world.clues.isKnown(index));
        Set<Person> knowers = new LinkedHashSet<>();
        for (int index : elsewhere) {
            PersonId knower = world.clues.get(index).source().teller().orElseThrow();
            world.notebook.refer(new Notebook.Referral(knower, topic.key(), index));
            knowers.add(world.village.person(knower));
        }
        if (!knowers.isEmpty()) {
            world.file
                    .judge()
                    .referral(List.copyOf(knowers), world.luck.next())
                    .ifPresent(words -> world.tell.report(Event.Kind.SPEECH, words));
        }
        if (topic instanceof Topic.What what && !world.notebook.hasLookedAt(what.thing())) {
            Optional<Exhibit> exhibit = world.view.exhibit(what.thing());
            exhibit.ifPresent(each -> world.tell.narrate(
                    "look.could", Slots.of("thing", each.thing()).and("place", world.village.placeAt(each.at()))));
            return exhibit.isPresent() || !knowers.isEmpty();
        }
        return !knowers.isEmpty();
    }
}
