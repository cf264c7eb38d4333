package roguedetective.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.village.Person;
import roguedetective.village.Place;
import roguedetective.village.Pronoun;

/** Who and what has been spoken of lately, which is what a pronoun means, and the answers given to the parser's questions. */
final class Mentions {
    private static final Map<Pronoun, List<String>> PERSONAL = Map.of(
            Pronoun.HE, List.of("him", "he", "his"),
            Pronoun.SHE, List.of("her", "she"),
            Pronoun.THEY, List.of("them", "they", "their"));
    private static final List<String> IMPERSONAL = List.of("it", "that", "this", "there");

    private final View view;

    /** Latest first. */
    private final List<Person> people = new ArrayList<>();

    private final Map<String, Words> answers = new HashMap<>();
    private @Nullable Person partner;
    private @Nullable Person spokenOf;
    private String thing = "";
    private String place = "";

    private @Nullable Place cameFrom;

    Mentions(View view) {
        this.view = view;
    }

    void leave(Place left) {
        cameFrom = left;
    }

    /** Where "back" is. */
    Optional<Place> cameFrom() {
        return Optional.ofNullable(cameFrom);
    }

    /** Takes note of a name that has been used. */
    void heard(String label) {
        Optional<Person> person = named(label);
        if (person.isPresent()) {
            people.remove(person.get());
            people.add(0, person.get());
        } else {
            thing = label;
            place = Lists.any(view.village().places(), each -> each.name().equals(label)) ? label : place;
        }
    }

    void talkTo(Person person) {
        heard(person.name());
        partner = person;
    }

    void speakOf(Person person) {
        heard(person.name());
        spokenOf = person;
    }

    /** Who "ask about" and "show" mean when they name nobody. */
    Optional<Person> partner() {
        return Optional.ofNullable(partner);
    }

    /** Whether the words name nothing but by a pronoun. */
    static boolean isPronoun(Words words) {
        List<String> all = Stream.concat(PERSONAL.values().stream().flatMap(List::stream), IMPERSONAL.stream())
                .toList();
        return Lists.any(words.all(), all::contains)
                && new Words(Lists.where(words.all(), word -> !all.contains(word))).isFiller();
    }

    /**
     * The name that a pronoun stands for.
     *
     * @param asTopic whether it is being put to the person just named, and so is someone else
     */
    Optional<Words> referent(Words pronoun, boolean asTopic) {
        if (Lists.any(pronoun.all(), IMPERSONAL::contains)) {
            return Optional.of(Words.of(pronoun.has("there") ? place : thing)).filter(words -> !words.isEmpty());
        }
        List<Person> likely = new ArrayList<>(people);
        if (asTopic && !people.isEmpty()) {
            likely.addAll(0, spokenOf == null ? List.of() : List.of(spokenOf));
            likely.removeIf(people.get(0)::equals);
            likely.addAll(List.of(view.village().victim(), people.get(0)));
        }
        List<Person> inSight =
                Lists.where(Lists.map(view.senses().peopleInSight(), Figure::person), person -> suits(pronoun, person));
        return Lists.first(likely, person -> suits(pronoun, person))
                .or(() -> inSight.size() == 1 ? Optional.of(inSight.get(0)) : Optional.empty())
                .map(person -> Words.of(person.name()));
    }

    /** The name, if the words are a pronoun that has one; else the words as they are. */
    Words resolve(Words words, boolean asTopic) {
        return isPronoun(words) ? referent(words, asTopic).orElse(words) : words;
    }

    private static boolean suits(Words pronoun, Person person) {
        return Lists.any(
                PERSONAL.entrySet(),
                forms -> Lists.any(pronoun.all(), forms.getValue()::contains)
                        && (forms.getKey() == person.pronoun() || forms.getKey() == Pronoun.THEY));
    }

    /** False for Mr before a woman's name, or Mrs or Miss before a man's. */
    boolean suitsTitle(String label, Words typed) {
        return named(label)
                .filter(person -> person.pronoun() == Pronoun.HE
                        ? typed.has("mrs", "miss")
                        : person.pronoun() == Pronoun.SHE && typed.has("mr"))
                .isEmpty();
    }

    private Optional<Person> named(String label) {
        return Lists.first(view.village().people(), person -> person.name().equals(label));
    }

    void fill(Unclear.Gap gap, Words answer) {
        answers.put(gap.key(), answer);
    }

    Optional<Words> answer(String key) {
        return Optional.ofNullable(answers.get(key));
    }

    /** An answer holds only for the command that asked for it. */
    void forgetAnswers() {
        answers.clear();
    }
}
