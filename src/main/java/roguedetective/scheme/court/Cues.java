package roguedetective.scheme.court;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.village.Person;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;
import roguedetective.village.Vistas;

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
        for (Exhibit exhibit : known.thingsFound()) {
            if (things.contains(exhibit.thing()) && !known.hasLookedAt(exhibit.thing())) {
                cues.add(new Lead(
                        HintId.of("look " + exhibit.thing().name()),
                        words.say("cue.look", Slots.of("thing", exhibit.thing())),
                        new Aim.Look(exhibit.thing()),
                        exhibit.at(),
                        false));
            }
        }
        cues.addAll(vantages(words));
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
        // It is a long way round to an answer that a question might have given.
        return cues.isEmpty() ? distances() : cues;
    }

    private List<Lead> vantages(Phrases words) {
        return work.slate(known.casebook()).noted(Fieldnotes.Watched.class).stream()
                .map(watched -> work.brief().village().place(watched.claim().from()))
                .filter(place -> !known.hasStoodAt(place.id()))
                .map(place -> new Lead(
                        HintId.of("stand", place.id().index()),
                        words.say("cue.view", Slots.of("place", place)),
                        new Aim.Vantage(place.id()),
                        place.front(),
                        false))
                .toList();
    }

    /** The routes that would clear someone, if they are as long as they look on the map. */
    List<Lead> distances() {
        Phrases words = work.assets().phrases("cases/constable");
        Village village = work.brief().village();
        Slate slate = work.slate(known.casebook());
        Vistas map = new Vistas(village);
        List<Cited<?>> entries = Cited.all(known.casebook().entries());
        List<Lead> routes = new ArrayList<>();
        for (PlaceId needed : slate.all(Conclusion.Visit.class).stream()
                .map(step -> step.conclusion().place())
                .distinct()
                .toList()) {
            for (PlaceId seen : slate.all(Conclusion.Present.class).stream()
                    .map(step -> step.conclusion().place())
                    .distinct()
                    .filter(place -> village.quartersBetween(place, needed) > 1)
                    .toList()) {
                routes.add(new Lead(
                        HintId.of("pace", needed.index(), seen.index()),
                        words.say(
                                "cue.pace", Slots.of("far", village.place(seen)).and("place", village.place(needed))),
                        new Aim.Distance(seen, needed),
                        village.place(seen).front(),
                        false));
            }
        }
        Function<List<Lead>, Integer> left = some -> work.reasoner()
                .reason(
                        Claim.both(entries, Lists.map(some, route -> guess((Aim.Distance) route.aim(), map))),
                        work.supposed(known.casebook()))
                .uncleared()
                .size();
        int fewest = left.apply(routes);
        return Reasoner.fewest(routes, some -> left.apply(some) == fewest);
    }

    private static Cited<?> guess(Aim.Distance route, Vistas map) {
        return new Cited<>(
                0,
                Optional.empty(),
                Fieldnotes.Paced.between(route.one(), route.other(), map.minutesBetween(route.one(), route.other())));
    }
}
