package roguedetective.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.play.Action;
import roguedetective.play.Ask;
import roguedetective.play.Bully;
import roguedetective.play.Errand;
import roguedetective.play.Show;
import roguedetective.play.Topic;
import roguedetective.play.View;
import roguedetective.village.Person;

/** Turns the words after a verb of talking into an errand. */
final class Questions {
    private final View view;
    private final Nouns nouns;
    /** Who "ask about" and "show" mean when they name nobody. */
    private @Nullable Person partner;

    Questions(View view) {
        this.view = view;
        nouns = new Nouns(view);
    }

    Errand question(Words words) {
        if (words.has("about")) {
            return ask(words);
        }
        Person person = someone(words);
        return call(person, new Ask(person.id(), view.statementToTake(person)));
    }

    Errand ask(Words words) {
        int split = words.all().indexOf("about");
        if (split < 0 && nouns.people().find(words).isPresent()) {
            return question(words);
        }
        for (int at = Math.min(3, words.all().size() - 1); split < 0 && at > 0; at--) {
            split = nouns.people().find(words.upTo(at)).isPresent() ? at : -1;
        }
        if (words.isEmpty()) {
            throw new Unclear(
                    "Say: ask PERSON about TOPIC. A topic is evening, seen, victim, gossip, a person, a place, a time or an object.");
        }
        Person person = split < 0 && partner == null
                ? nouns.people().require(words.upTo(1))
                : someone(words.upTo(Math.max(0, split)));
        return call(person, new Ask(person.id(), topics(words.from(Math.max(0, split)))));
    }

    /** One topic, perhaps after some general ones. */
    private List<Topic> topics(Words typed) {
        Words words = typed.has("could", "access")
                ? new Words(Lists.where(
                        typed.all(),
                        word -> !List.of(
                                        "who", "could", "get", "had", "has", "have", "access", "reach", "take", "taken",
                                        "got")
                                .contains(word)))
                : typed;
        OptionalInt quarter = Nouns.quarter(words);
        if (quarter.isPresent()) {
            return List.of(new Topic.When(quarter.getAsInt()));
        }
        Lexicon<Topic> topics = nouns.topics();
        Optional<Topic> whole = topics.find(words);
        Words meant = words.meant();
        Optional<Topic> first = topics.find(meant.upTo(Math.min(1, meant.all().size())))
                .filter(topic -> topic instanceof Topic.General);
        if (whole.isEmpty() && first.isPresent()) {
            return Stream.concat(first.stream(), topics(meant.from(1)).stream())
                    .distinct()
                    .toList();
        }
        return List.of(whole.orElseThrow(() -> topics.complaint(words.isFiller() ? Words.of("") : words)));
    }

    Errand show(Words words) {
        if (words.numbers().size() != 1) {
            throw new Unclear("Say: show NUMBER to PERSON, with the number of one casebook entry.");
        }
        Entry entry = nouns.entry(words.numbers().get(0));
        Person person = someone(words.withoutNumbers());
        return call(person, new Show(person.id(), entry.number()));
    }

    Errand bully(Words words) {
        Person person = someone(words);
        return call(person, new Bully(person.id()));
    }

    /** For "who could get at the poker", which anyone can answer. */
    Errand askAnyone(Words words) {
        Person person = view.peopleInSight().stream()
                .map(View.Figure::person)
                .filter(each -> each.role() != Person.Role.DOCTOR)
                .findFirst()
                .orElse(view.village().constable());
        return call(person, new Ask(person.id(), topics(words)));
    }

    Person someone(Words words) {
        return words.isFiller()
                        && partner != null
                        && nouns.people()
                                .find(words)
                                .filter(person -> Words.of(person.first()).equals(words))
                                .isEmpty()
                ? partner
                : nouns.people().require(words);
    }

    Errand call(Person person, Action action) {
        partner = person;
        return new Errand.Call(person.id(), action);
    }
}
