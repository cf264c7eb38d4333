package roguedetective.plain.typed;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.grid.Lists;

/** A typed line as words, with case, accents and punctuation forgiven. */
public record Words(List<String> all) {
    private static final Set<String> FILLER = Set.of(
            "the", "a", "to", "of", "at", "in", "into", "on", "with", "for", "please", "mr", "mrs", "miss", "my",
            "your", "his", "her", "their", "entry", "entries", "and", "about", "from", "by", "up", "using", "because",
            "citing", "cite", "i", "you", "they", "what", "did", "was", "were", "last", "or", "no");

    public static Words of(String line) {
        String plain = Printable.folded(line)
                .replaceAll("['\u2019]", "")
                .replaceAll("(?<=\\d)\\.(?=\\d\\d\\b)", ":")
                .replaceAll("(?<!\\d):|:(?!\\d)|[\\p{Punct}&&[^:]]", " ");
        return new Words(English.split(plain));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public String first() {
        return all.isEmpty() ? "" : all.get(0);
    }

    public Words from(int start) {
        return new Words(all.subList(Math.min(start, all.size()), all.size()));
    }

    public Words upTo(int end) {
        return new Words(all.subList(0, end));
    }

    /** Without filler, unless that would leave nothing: someone may be called My. */
    public Words meant() {
        List<String> kept = Lists.where(all, word -> !FILLER.contains(word));
        return kept.isEmpty() ? from(Math.max(0, all.size() - 1)) : new Words(kept);
    }

    public boolean isFiller() {
        return FILLER.containsAll(all);
    }

    public boolean has(String... words) {
        return !Collections.disjoint(all, Arrays.asList(words));
    }

    public List<Integer> numbers() {
        return Lists.map(Lists.where(all, Words::isNumber), Integer::valueOf);
    }

    public Words withoutNumbers() {
        return new Words(Lists.where(all, word -> !isNumber(word)));
    }

    private static boolean isNumber(String word) {
        return word.matches("[0-9]{1,6}");
    }

    public Words without(String... words) {
        List<String> unwanted = Arrays.asList(words);
        return new Words(Lists.where(all, word -> !unwanted.contains(word)));
    }

    /** Where the first of these stands, or the length if none does. */
    public int find(String... words) {
        List<String> wanted = Arrays.asList(words);
        return (int) all.stream().takeWhile(word -> !wanted.contains(word)).count();
    }

    public boolean matches(String pattern) {
        return text().matches(pattern);
    }

    public String text() {
        return String.join(" ", all);
    }
}
