package roguedetective.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import roguedetective.content.English;
import roguedetective.content.Spelling;
import roguedetective.grid.Lists;
import roguedetective.plain.typed.Words;
import roguedetective.play.errand.Errand;

/** Every command's first word, and what it does with the rest. */
final class Verbs {
    /** A slip that looks like one of these is asked about and not corrected, since they cost or end something. */
    private static final List<String> WEIGHTY = English.split("accuse arrest give quit sleep hint force bully");

    private final Map<String, Consumer<Words>> table = new LinkedHashMap<>();
    private final Consumer<String> out;
    private final Consumer<Errand> carryOut;

    Verbs(Consumer<String> out, Consumer<Errand> carryOut) {
        this.out = out;
        this.carryOut = carryOut;
    }

    /** Synonyms are given together, the usual word first. */
    void verb(String names, Consumer<Words> deed) {
        English.split(names).forEach(name -> table.put(name, deed));
    }

    void errand(String names, Function<Words, Errand> parse) {
        verb(names, words -> carryOut.accept(parse.apply(words)));
    }

    void report(String names, Function<Words, List<String>> lines) {
        verb(names, words -> lines.apply(words).forEach(out));
    }

    void say(String line) {
        out.accept(line);
    }

    void carryOut(Errand errand) {
        carryOut.accept(errand);
    }

    boolean has(String word) {
        return table.containsKey(word);
    }

    /** The first word must be one of them. */
    void obey(Words words) {
        Objects.requireNonNull(table.get(words.first())).accept(words.from(1));
    }

    List<String> names() {
        return Lists.where(table.keySet(), name -> name.length() > 2);
    }

    /** The one command that a word is the beginning of, or a slip for. */
    Optional<String> meantBy(String word) {
        List<String> begun = Lists.where(names(), name -> word.length() > 2 && name.startsWith(word));
        List<String> near = begun.isEmpty() ? Lists.where(names(), name -> Spelling.isSlip(word, name)) : begun;
        List<String> ownLetters = Lists.where(near, name -> word.chars().allMatch(letter -> name.indexOf(letter) >= 0));
        List<String> best = ownLetters.isEmpty() ? near : ownLetters;
        return best.stream().map(table::get).distinct().count() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    /** A synonym weighs as much as the usual word. */
    boolean isWeighty(String verb) {
        return Lists.map(WEIGHTY, table::get).contains(table.get(verb));
    }
}
