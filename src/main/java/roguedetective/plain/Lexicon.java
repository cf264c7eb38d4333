package roguedetective.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.content.Spelling;
import roguedetective.grid.Lists;

/** Things that can be named, and the short forms that name them. */
final class Lexicon<T> {
    private record Name<T>(T thing, String label, List<String> words, List<String> aliases) {}

    private final String what;
    private final List<Name<T>> names = new ArrayList<>();

    Lexicon(String what) {
        this.what = what;
    }

    Lexicon<T> add(T thing, String label, String aliases) {
        names.add(new Name<>(
                thing, label, Words.of(label).meant().all(), Words.of(aliases).all()));
        return this;
    }

    <S> Lexicon<T> addAll(Lexicon<S> other, Function<S, T> as) {
        other.names.forEach(name -> names.add(new Name<>(as.apply(name.thing), name.label, name.words, name.aliases)));
        return this;
    }

    /** A whole name beats whole words of it, which beat an alias, which beats the beginnings of words. */
    private List<Name<T>> matches(Words typed) {
        List<String> words = typed.meant().all();
        List<Predicate<Name<T>>> tests = List.of(
                name -> name.words.equals(words),
                name -> name.words.containsAll(words),
                name -> words.stream().allMatch(word -> name.words.contains(word) || name.aliases.contains(word)),
                name -> words.stream()
                        .allMatch(word -> Lists.any(
                                        name.words, each -> each.startsWith(word) || (each + "s").equals(word))
                                || (word.length() > 2 && Lists.any(name.aliases, each -> each.startsWith(word)))));
        return words.isEmpty()
                ? List.of()
                : tests.stream()
                        .map(test -> Lists.where(names, test))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    Optional<T> find(Words typed) {
        List<Name<T>> found = matches(typed);
        return found.size() == 1 ? Optional.of(found.get(0).thing) : Optional.empty();
    }

    T require(Words typed) {
        return find(typed).orElseThrow(() -> complaint(typed));
    }

    Unclear complaint(Words typed) {
        List<Name<T>> found = matches(typed);
        if (found.size() > 1) {
            return new Unclear("Which do you mean: " + English.or(Lists.map(found, Name::label)) + "?");
        }
        String start = typed.isEmpty()
                ? "Which " + what + "?"
                : "\"" + typed.meant().text() + "\" is no " + what + " that you know of."
                        + Spelling.didYouMean(
                                typed.meant().first(),
                                names.stream()
                                        .flatMap(name -> name.words.stream())
                                        .toList());
        if (what.equals("topic")) {
            return new Unclear(
                    start
                            + " A topic is evening, seen, victim, gossip, a person, a place, a time, or an object in the casebook.");
        }
        return new Unclear(start
                + (names.isEmpty() ? "" : " You could say: " + String.join(", ", Lists.map(names, Name::label)) + "."));
    }
}
