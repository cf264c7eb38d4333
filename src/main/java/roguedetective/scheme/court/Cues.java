package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import roguedetective.casefile.Aim;
import roguedetective.casefile.Exhibit;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Knowledge;
import roguedetective.casefile.Lead;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.Village;

/** What the entries mention that has not been asked about or looked at. */
record Cues(Casework work, Knowledge known) {
    List<Lead> open() {
        List<Entry> entries = Lists.where(
                known.casebook().entries(),
                entry -> entry.fact().matter() != Matter.GRUDGE && !entry.is(Matter.SECRET));
        List<Thing> things = new ArrayList<>(entries.stream()
                .flatMap(entry -> entry.fact().things().stream())
                .distinct()
                .toList());
        // The less that has been said of a thing, the more there may be to say.
        things.sort(Comparator.comparingInt(thing ->
                Lists.where(entries, entry -> entry.fact().mentions(thing)).size()));
        Phrases words = work.assets().phrases("cases/constable");
        List<Lead> cues = new ArrayList<>();
        for (Exhibit exhibit : work.scenario().exhibits()) {
            if (things.contains(exhibit.thing()) && !known.hasLookedAt(exhibit.thing())) {
                cues.add(new Lead(
                        HintId.of("look " + exhibit.thing().name()),
                        words.say("cue.look", Slots.of("thing", exhibit.thing())),
                        new Aim.Look(exhibit.thing()),
                        exhibit.at(),
                        false));
            }
        }
        List<Topic> topics = Lists.map(things, Topic.What::new);
        known.casebook().entries().stream()
                .filter(entry -> !entry.is(Matter.MEETING))
                .flatMap(entry -> entry.fact().places().stream())
                .distinct()
                .forEach(place -> topics.add(new Topic.Where(place)));
        Village village = work.brief().village();
        Lists.where(
                        village.suspects(),
                        person -> Lists.any(known.casebook().entries(), entry -> entry.concerns(person.id())))
                .forEach(person -> topics.add(new Topic.Who(person.id())));

        for (Topic topic : Lists.where(
                topics,
                each -> !Lists.any(
                        village.living(),
                        person -> !each.equals(new Topic.Who(person.id())) && known.hasAsked(person.id(), each)))) {
            // Nobody sends the detective to others to hear about themselves.
            Person nearest = Lists.first(
                            known.inSight(),
                            person -> !known.isSulking(person.id()) && !topic.equals(new Topic.Who(person.id())))
                    .orElse(village.constable());
            cues.add(new Lead(
                    HintId.of("ask " + topic.key()),
                    words.say(
                            "cue.ask",
                            Slots.of(
                                    "topic",
                                    topic.inSentence(village, work.brief().evening()))),
                    new Aim.Interview(nearest.id(), List.of(topic)),
                    known.usualPlace(nearest.id()).anchor(),
                    false));
        }
        return cues;
    }
}
