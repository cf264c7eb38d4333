package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Thing;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.action.PickUp;
import roguedetective.play.action.Use;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Bully;
import roguedetective.play.talk.Show;
import roguedetective.play.values.Figure;
import roguedetective.play.world.Action;
import roguedetective.village.Person;

/** Turns the words after a verb of talking into an errand. */
final class Questions {
    private static final String SHOWN = "shown";

    private final View view;
    private final Nouns nouns;
    private final Mentions mentions;
    private final TopicReader subjects;

    Questions(View view, Nouns nouns) {
        this.view = view;
        this.nouns = nouns;
        mentions = nouns.mentions;
        subjects = new TopicReader(view, nouns);
    }

    Errand question(Words words) {
        if (words.has("about")) {
            return ask(words);
        }
        Person person = someone(words.without("again"));
        return call(person, new Ask(person.id(), view.legwork().statementToTake(person)));
    }

    Errand ask(Words words) {
        if (words.isEmpty()) {
            throw new Unclear(
                    "Say: ask PERSON about TOPIC. A topic is evening, seen, victim, gossip, a person, a place, a time or an object.");
        }
        int split = words.all().indexOf("about");
        if (split < 0 && nouns.people().find(words).isPresent()) {
            return question(words);
        }
        for (int at = Math.min(3, words.all().size() - 1); split < 0 && at > 0; at--) {
            split = nouns.people().find(words.upTo(at)).isPresent() ? at : -1;
        }
        if (split < 0
                && mentions.partner().isPresent()
                && nouns.topics().find(words).isPresent()
                && !Mentions.isPronoun(words)) {
            return ask(mentions.partner().get(), words);
        }
        if (split < 0 && nouns.people().knows(words)) {
            return question(words);
        }
        split = split >= 0 ? split : nouns.people().knows(words.upTo(1)) ? 1 : 0;
        // In "ask Ada what she knows about Isaac", the name ends well before the topic begins.
        int name = Math.min(split, words.find("what", "if", "whether", "who", "how", "why", "where", "when"));
        boolean nobody = split == 0 && !words.has("about") && mentions.partner().isEmpty();
        return ask(nobody ? nouns.people().require(words.upTo(1)) : someone(words.upTo(name)), words.from(split));
    }

    /** To ask about an entry is to put it to them. */
    Errand ask(Person person, Words about) {
        mentions.heard(person.name());
        Words topic =
                mentions.answer(Lexicon.TOPIC + ":" + about.text()).orElseGet(() -> mentions.resolve(about, true));
        if (topic.numbers().size() == 1
                && topic.numbers().get(0) < 1000
                && !topic.has("at")
                && topic.withoutNumbers().without("number").isFiller()) {
            return show(nouns.entry(topic.numbers().get(0)), person);
        }
        if (view.theory().isPresent() && about.matches("(about )?(him|her|your|them)sel(f|ves)")) {
            return call(person, new Ask(person.id(), new Topic.Who(person.id())));
        }
        List<Topic> topics = subjects.of(Times.said(topic).isPresent() ? topic : withKin(about, person));
        for (Topic each : topics) {
            if (each instanceof Topic.Who who) {
                mentions.speakOf(view.village().person(who.person()));
            }
        }
        return call(person, new Ask(person.id(), topics));
    }

    /** With the name of "his wife" or "her brother" in its place. */
    private Words withKin(Words words, Person person) {
        return Lists.where(view.village().kin(), tie -> tie.involves(person.id())).stream()
                .flatMap(tie -> Stream.of(view.village().person(tie.relativeOf(person.id())))
                        .filter(relative -> words.meant().text().equals(tie.role(relative))))
                .findFirst()
                .map(relative -> Words.of(relative.name()))
                .orElse(words);
    }

    /** An entry by its number; or an object, which is asked about unless it is itself evidence of where someone was. */
    Errand show(Words words) {
        if (words.numbers().size() > 1) {
            throw new Unclear("Show one entry at a time: show NUMBER to PERSON.");
        }
        if (words.numbers().size() == 1) {
            return show(
                    nouns.entry(words.numbers().get(0)),
                    someone(words.withoutNumbers().without("number")));
        }
        List<Words> parts = whatAndWho(words);
        Words what = mentions.answer(SHOWN).orElseGet(() -> mentions.resolve(parts.get(0), false));
        Person person = someone(parts.get(1));
        if (!what.numbers().isEmpty()) {
            return show(nouns.entry(what.numbers().get(0)), person);
        }
        if (!nouns.things().knows(what)) {
            throw new Unclear(
                    (what.isFiller() ? "" : "\"" + what.meant().text() + "\" is no object in your casebook. ")
                            + "What will you show to " + person.name() + "? Say an entry's number, or an object.",
                    new Unclear.Gap(
                            SHOWN,
                            answer -> Optional.of(answer)
                                    .filter(line -> nouns.things().knows(line)
                                            || (line.numbers().size() == 1
                                                    && line.withoutNumbers().isFiller()))));
        }
        Thing thing = nouns.things().require(what);
        return subjects.dropping(thing)
                .map(entry -> show(entry, person))
                .orElseGet(() -> call(person, new Ask(person.id(), new Topic.What(thing))));
    }

    private Errand show(Entry entry, Person person) {
        return call(person, new Show(person.id(), entry.number()));
    }

    /** From "the poker to Ada", "Ada with the poker" or "Ada the poker". */
    private List<Words> whatAndWho(Words words) {
        int to = words.find("to");
        if (to < words.all().size()) {
            return List.of(words.upTo(to), words.from(to + 1));
        }
        int name = 0;
        for (int at = 1; at <= Math.min(4, words.all().size()); at++) {
            name = nouns.people().knows(words.upTo(at)) ? at : name;
        }
        return List.of(words.from(name), words.upTo(name));
    }

    /** Uses a piece of kit, on someone if the words name anyone. */
    Errand offer(Words words) {
        if (!nouns.kit().knows(words) && nouns.lying().knows(words)) {
            return new Errand.Reach(nouns.lying().require(words).at(), new PickUp());
        }
        if (nouns.kit().knows(words)
                || !(words.has("to", "on", "with")
                        || nouns.people()
                                .knows(words.upTo(Math.min(1, words.all().size()))))) {
            return new Errand.Do(new Use(nouns.kit().require(words)));
        }
        int on = words.find("on", "with");
        List<Words> parts = on < words.all().size() ? List.of(words.upTo(on), words.from(on + 1)) : whatAndWho(words);
        if (!nouns.kit().knows(parts.get(0))
                && nouns.things().knows(parts.get(0))
                && on == words.all().size()) {
            return show(words);
        }
        Use use = new Use(nouns.kit().require(parts.get(0)));
        return nouns.people().knows(parts.get(1)) ? call(someone(parts.get(1)), use) : new Errand.Do(use);
    }

    Errand bully(Words words) {
        Person person = someone(words);
        return call(person, new Bully(person.id()));
    }

    /** For "who could get at the poker", which anyone can answer. */
    Errand askAnyone(Words words) {
        Person person = view.senses().peopleInSight().stream()
                .map(Figure::person)
                .filter(each -> each.role() != Person.Role.DOCTOR)
                .findFirst()
                .orElse(view.village().constable());
        return call(person, new Ask(person.id(), subjects.of(words)));
    }

    /** With no name, it is whoever was last talked to, or else the one person at hand. */
    Person someone(Words words) {
        boolean named = !words.isFiller()
                || (Mentions.isPronoun(words) && mentions.referent(words, false).isPresent())
                || nouns.people()
                        .find(words)
                        .filter(person -> Words.of(person.first()).equals(words))
                        .isPresent();
        List<Person> near =
                Lists.where(view.village().living(), person -> view.senses().canTalkTo(person.id()));
        return mentions.partner()
                .or(() -> near.size() == 1 && !Mentions.isPronoun(words) ? Optional.of(near.get(0)) : Optional.empty())
                .filter(person -> !named)
                .orElseGet(() -> nouns.people().require(words));
    }

    Errand call(Person person, Action action) {
        mentions.talkTo(person);
        return new Errand.Call(person.id(), action);
    }
}
