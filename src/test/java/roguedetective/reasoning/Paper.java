package roguedetective.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import roguedetective.content.English;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.edit.Puzzle;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** A short case written out entry by entry: each line is a claim, and after the bar the words that a solver was given. */
final class Paper {
    private static final Evening EVENING = new Evening(18, 20);

    final List<Assumption> theory = new ArrayList<>();
    final List<Cited<?>> entries = new ArrayList<>();
    final List<Integer> afterthoughts = new ArrayList<>();
    Assumption broken;
    List<Integer> oddity;
    PersonId killer;

    private final List<String> people = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private int given;

    Paper(Path file) throws IOException, ReflectiveOperationException {
        for (String line : Files.readAllLines(file)) {
            List<String> words = English.split(line.replaceAll(" \\|.*", ""));
            switch (words.get(0)) {
                case "cast" -> people.addAll(Claim.both(words.subList(1, words.size()), List.of("Doctor")));
                case "given", "entry", "later" -> {
                    if (words.get(0).equals("later")) {
                        afterthoughts.add(entries.size() + 1);
                    }
                    given += words.get(0).equals("given") ? 1 : 0;
                    entries.add(new Cited<>(
                            entries.size() + 1,
                            Optional.of(words.get(1))
                                    .filter(by -> !by.equals("-"))
                                    .map(this::person),
                            claim(words.get(2), words.subList(3, words.size()))));
                }
                case "answer" -> {
                    broken = Assumption.valueOf(words.get(1));
                    oddity = Lists.map(list(words.get(2)), Integer::valueOf);
                    killer = person(words.get(3));
                }
                default -> theory.add(Assumption.valueOf(words.get(0)));
            }
        }
    }

    Puzzle puzzle() {
        Reasoner reasoner =
                CommonSense.about(Lists.map(people.subList(0, 5), this::person), new PersonId(5), EVENING, theory);
        return new Puzzle(reasoner, theory, List.of(broken), killer, entry -> entry.number() <= given);
    }

    private Claim claim(String kind, List<String> words) throws ReflectiveOperationException {
        Class<?> type = Arrays.stream(Claim.class.getPermittedSubclasses())
                .flatMap(family -> Arrays.stream(family.getPermittedSubclasses()))
                .filter(member -> member.getSimpleName().equals(kind))
                .findFirst()
                .orElseThrow();
        List<Object> values = new ArrayList<>();
        for (RecordComponent part : type.getRecordComponents()) {
            values.add(
                    value(part.getGenericType().getTypeName().replaceAll("[a-z.]+\\.", ""), words.get(values.size())));
        }
        return (Claim) type.getDeclaredConstructors()[0].newInstance(values.toArray());
    }

    private Object value(String type, String word) {
        return switch (type) {
            case "PersonId" -> person(word);
            case "List<PersonId>" -> Lists.map(list(word), this::person);
            case "Thing" -> new Thing(word);
            case "List<Thing>" -> Lists.map(list(word), Thing::new);
            case "Optional<Thing>" -> list(word).stream().map(Thing::new).findFirst();
            case "PlaceId" -> place(word);
            case "Span" -> new Span(quarter(word.substring(0, 5)), quarter(word.substring(word.length() - 5)));
            case "Optional<Span>" ->
                list(word).stream().map(time -> Span.at(quarter(time))).findFirst();
            case "Moment" ->
                word.startsWith("~") ? new Moment.As(new Thing(word.substring(1))) : new Moment.At(quarter(word));
            case "Assumption" -> Assumption.valueOf(word);
            case "int" -> quarter(word);
            case "boolean" -> Boolean.valueOf(word);
            case "Part" -> Part.valueOf(word);
            case "Means" -> Means.valueOf(word);
            default -> throw new IllegalArgumentException(type);
        };
    }

    private static List<String> list(String word) {
        return word.equals("none") ? List.of() : English.split(word.replace(',', ' '));
    }

    private static int quarter(String time) {
        return Lists.map(EVENING.quarters(), EVENING::clock).indexOf(time);
    }

    private PersonId person(String name) {
        assertThat(people).contains(name);
        return new PersonId(people.indexOf(name));
    }

    private PlaceId place(String name) {
        if (!places.contains(name)) {
            places.add(name);
        }
        return new PlaceId(places.indexOf(name));
    }
}
