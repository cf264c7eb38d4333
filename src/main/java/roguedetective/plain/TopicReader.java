package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.known.Dossier;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;

/** Makes out what is being asked about. */
record TopicReader(View view, Nouns nouns) {
    private static final int SHORTEST_MENTION = 3;

    /** One topic, perhaps after some general ones; failing that, whatever the words name. */
    List<Topic> of(Words typed) {
        Words words = typed.has("could", "access")
                ? typed.without("who", "could", "get", "had", "has", "have", "access", "reach", "take", "taken", "got")
                : typed;
        Optional<Times.Time> written = Times.written(words);
        if (written.isPresent()) {
            return List.of(new Topic.When(Times.quarter(written.get(), view.evening())));
        }
        Lexicon<Topic> topics = nouns.topics();
        if (Mentions.isPronoun(words) && !topics.knows(words) && nouns.things().knows(words)) {
            return List.of(whereDropped(nouns.things().require(words)));
        }
        if (topics.find(words).isPresent() || words.isFiller() || Mentions.isPronoun(words)) {
            return List.of(topics.require(words));
        }
        if (words.matches("(about )?where .*(is|find).*")
                && !nouns.people().within(words).isEmpty()) {
            return List.of(new Topic.Who(nouns.people().within(words).get(0).id()));
        }
        Words meant = words.meant();
        Optional<Topic> first = topics.find(meant.upTo(1)).filter(topic -> topic instanceof Topic.General);
        if (first.isPresent()
                && (topics.knows(meant.from(1)) || !topics.within(meant.from(1)).isEmpty())) {
            return Stream.concat(first.stream(), of(meant.from(1)).stream())
                    .distinct()
                    .toList();
        }
        if (topics.knows(words)) {
            return List.of(topics.require(words));
        }
        Optional<Times.Time> said = Times.said(words);
        if (said.isPresent()) {
            return List.of(new Topic.When(Times.quarter(said.get(), view.evening())));
        }
        // In "the green charabanc" there is no question of the green.
        Optional<Topic> overheard = overheard(words);
        List<Topic> named = overheard
                .filter(any -> words.meant().all().size() > 1)
                .map(List::of)
                .orElseGet(() -> topics.within(words));
        return named.isEmpty()
                ? List.of(unnamed(words).or(() -> overheard).orElseGet(() -> topics.require(words)))
                : named;
    }

    /** For words that name no topic: a dropped thing, or whatever an entry with those words in it is about. */
    private Optional<Topic> unnamed(Words words) {
        if (nouns.things().knows(words)) {
            return Optional.of(whereDropped(nouns.things().require(words)));
        }
        if (words.matches(".*\\bwho\\b.*\\bwith")) {
            return Optional.of(Topic.General.EVENING);
        }
        if (words.has("lie", "lied", "lies", "lying")) {
            throw new Unclear(
                    "Nobody owns up for the asking. Show them an entry that conflicts with their story: show NUMBER to PERSON.");
        }
        return new Dossier(view)
                .find(words.meant().text()).stream()
                        .filter(entry -> words.meant().text().length() > 2)
                        .map(Entry::fact)
                        .flatMap(fact -> view.theory().isPresent()
                                        && fact.object().isPresent()
                                ? fact.object().<Topic>map(Topic.What::new).stream()
                                : fact.about().stream()
                                        .filter(who ->
                                                view.village().person(who).isSuspect())
                                        .<Topic>map(Topic.Who::new)
                                        .findFirst()
                                        .or(() -> fact.when().map(span -> new Topic.When(span.from())))
                                        .stream())
                        .findFirst();
    }

    /** Whatever anyone has said in passing: the entry that it was said in, or else the words themselves, for an idle answer. */
    private Optional<Topic> overheard(Words words) {
        Thing phrase = new Thing(words.meant().text());
        if (view.theory().isEmpty() || phrase.name().length() < SHORTEST_MENTION) {
            return Optional.empty();
        }
        return Lists.first(
                        view.casebook().entries(),
                        entry -> entry.fact().object().isPresent()
                                && !phrase.placesIn(entry.words()).isEmpty())
                .flatMap(entry -> entry.fact().object())
                .or(() -> view.log().stream()
                        .filter(event -> event.kind() != Event.Kind.QUESTION)
                        .map(Event::text)
                        .flatMap(text -> phrase.placesIn(text).stream()
                                .map(at -> new Thing(
                                        text.substring(at, at + phrase.name().length()))))
                        .findFirst())
                .map(Topic.What::new);
    }

    /** Nobody has anything to say of a dropped glove but what they saw where it lay. */
    private Topic whereDropped(Thing thing) {
        return dropping(thing)
                .<Topic>map(entry -> new Topic.Where(entry.fact().places().get(0)))
                .orElse(new Topic.What(thing));
    }

    Optional<Entry> dropping(Thing thing) {
        return Lists.first(
                view.casebook().entries(Matter.BELONGING),
                entry -> entry.fact().mentioned().equals(Optional.of(thing)));
    }
}
