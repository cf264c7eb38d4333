package roguedetective.plain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.content.Spelling;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Unclear;
import roguedetective.plain.typed.Words;

/** Things that can be named, and the short forms that name them. */
final class Lexicon<T> {
    /** The synonyms count only when nothing else matches, so that adding one can never change what a script meant. */
    private record Name<T>(T thing, String label, List<String> words, List<String> aliases, List<String> synonyms) {
        List<String> everyWord() {
            return Stream.of(words, aliases, synonyms).flatMap(List::stream).toList();
        }
    }

    static final String TOPIC = "topic";
    private static final List<String> ORDINALS =
            English.split("first second third fourth fifth sixth seventh eighth ninth");
    private static final int LONGEST_NAME = 4;
    private static final int LONGEST_LIST = 20;

    private final String what;
    private final Mentions mentions;
    private final Consumer<String> onSlip;
    private final List<Name<T>> names = new ArrayList<>();

    Lexicon(String what, Mentions mentions, Consumer<String> onSlip) {
        this.onSlip = onSlip;
        this.what = what;
        this.mentions = mentions;
    }

    Lexicon<T> add(T thing, String label, String aliases) {
        return add(thing, label, aliases, "");
    }

    Lexicon<T> add(T thing, String label, String aliases, String synonyms) {
        names.add(new Name<>(
                thing,
                label,
                Words.of(label).meant().all(),
                Words.of(aliases).all(),
                Words.of(synonyms).all()));
        return this;
    }

    <S> Lexicon<T> addAll(Lexicon<S> other, Function<S, T> as) {
        other.names.forEach(name ->
                names.add(new Name<>(as.apply(name.thing), name.label, name.words, name.aliases, name.synonyms)));
        return this;
    }

    List<String> labels() {
        return Lists.map(names, Name::label);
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

    /** By synonyms and possessives, and then perhaps by slips of the finger. */
    private List<Name<T>> guesses(Words typed, boolean slips) {
        List<Name<T>> found = matches(typed);
        List<String> words = typed.meant().all();
        List<BiPredicate<String, String>> tests = List.of(
                Lexicon::isFormOf, (word, known) -> isFormOf(word, known) || (slips && Spelling.isSlip(word, known)));
        for (BiPredicate<String, String> test : words.isEmpty() ? List.<BiPredicate<String, String>>of() : tests) {
            found = !found.isEmpty()
                    ? found
                    : Lists.where(
                            names,
                            name -> words.stream()
                                    .allMatch(word -> Lists.any(name.everyWord(), known -> test.test(word, known))));
        }
        List<Name<T>> titled = Lists.where(found, name -> mentions.suitsTitle(name.label, typed));
        return titled.isEmpty() ? found : titled;
    }

    private static boolean isFormOf(String word, String known) {
        return word.equals(known) || word.equals(known + "s");
    }

    /** The one thing that the words name as they stand, with no guessing. */
    Optional<T> find(Words typed) {
        List<Name<T>> found = matches(typed);
        return found.size() == 1 ? Optional.of(found.get(0).thing) : Optional.empty();
    }

    /** Whether {@link #require} would find anything, or several. */
    boolean knows(Words typed) {
        return !guesses(meaning(typed), true).isEmpty();
    }

    boolean knowsExactly(Words typed) {
        return !guesses(meaning(typed), false).isEmpty();
    }

    T require(Words typed) {
        return pick(typed, true);
    }

    /** For what cannot be taken back: a misspelt name is asked about, not corrected. */
    T requireExactly(Words typed) {
        return pick(typed, false);
    }

    private T pick(Words typed, boolean slips) {
        Words meant = meaning(typed);
        List<Name<T>> found = guesses(meant, slips);
        // Two bandages are as good as one.
        if (found.stream().map(Name::label).distinct().count() != 1) {
            throw complaint(typed, meant, found);
        }
        if (guesses(meant, false).isEmpty()) {
            onSlip.accept(found.get(0).label);
        }
        mentions.heard(found.get(0).label);
        return found.get(0).thing;
    }

    /** What the words come to once answers and pronouns are put in: nothing, if they are only filler. */
    private Words meaning(Words typed) {
        boolean name = Lists.any(names, each -> each.words.equals(typed.meant().all()));
        return mentions.answer(key(typed))
                .orElseGet(() -> !name && Mentions.isPronoun(typed)
                        ? mentions.referent(typed, what.equals(TOPIC)).orElse(Words.of(""))
                        : !name
                                        && typed.isFiller()
                                        && (typed.meant()
                                                        .has(
                                                                "to", "the", "a", "at", "about", "with", "for", "in",
                                                                "on", "of")
                                                || matches(typed).isEmpty())
                                ? Words.of("")
                                : typed);
    }

    private String key(Words typed) {
        return what + ":" + typed.text();
    }

    /** Everything that a sentence names in whole words, in order. */
    List<T> within(Words sentence) {
        List<String> words = sentence.isFiller() ? List.of() : sentence.meant().all();
        List<T> found = new ArrayList<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = Math.min(words.size(), from + LONGEST_NAME); to > from; to--) {
                List<String> run = words.subList(from, to);
                if (Lists.any(
                        names,
                        name -> run.stream()
                                .allMatch(word -> Lists.any(name.everyWord(), known -> isFormOf(word, known))
                                        || Lists.any(
                                                name.words,
                                                known -> word.length() > 4 && Spelling.isSlip(word, known))))) {
                    found.add(require(new Words(run)));
                    from = to - 1;
                    break;
                }
            }
        }
        return List.copyOf(new LinkedHashSet<>(found));
    }

    private Unclear complaint(Words typed, Words meant, List<Name<T>> found) {
        Unclear.Gap gap = new Unclear.Gap(key(typed), answer -> choice(answer, found));
        if (found.size() > 1) {
            return new Unclear("Which do you mean: " + English.or(Lists.map(found, Name::label)) + "?", gap);
        }
        String start = meant.isEmpty()
                ? "Which " + what + "?"
                : "\"" + meant.meant().text() + "\" is no " + what + " that you know of."
                        + guesses(meant, true).stream()
                                .findFirst()
                                .map(name -> " Did you mean " + name.label + "?")
                                .orElse("");
        return new Unclear(
                start
                        + (what.equals(TOPIC)
                                ? " A topic is evening, seen, victim, gossip, a person, a place, a time, an object in the casebook, or an entry's number."
                                : names.size() > LONGEST_LIST
                                        ? " You could say: people, places or things, for the names."
                                        : names.isEmpty()
                                                ? ""
                                                : " You could say: " + String.join(", ", labels()) + "."),
                gap);
    }

    /** Reads an answer: one of those offered, by name or by position, or else any name at all. */
    private Optional<Words> choice(Words answer, List<Name<T>> offered) {
        Words said = answer.without("one", "mean", "meant", "oops", "no", "sorry");
        String word = said.meant().text();
        int position = word.matches("[1-9]")
                ? Integer.parseInt(word) - 1
                : word.matches("latter|last") ? offered.size() - 1 : word.equals("former") ? 0 : ORDINALS.indexOf(word);
        if (position >= 0 && position < offered.size()) {
            return Optional.of(Words.of(offered.get(position).label));
        }
        Lexicon<T> among = new Lexicon<>(what, mentions, onSlip);
        among.names.addAll(offered);
        List<Name<T>> found = among.guesses(said, true);
        if (found.size() == 1) {
            return Optional.of(Words.of(found.get(0).label));
        }
        return Optional.of(said)
                .filter(words ->
                        knows(words) || (what.equals(TOPIC) && Times.said(words).isPresent()));
    }
}
