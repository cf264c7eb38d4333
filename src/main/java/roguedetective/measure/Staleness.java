package roguedetective.measure;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import roguedetective.grid.Lists;

/**
 * The share of a case's longer sentences that were met in the cases just before it. Names and numbers are masked, and a
 * sentence is met if most of its five-word runs are.
 */
final class Staleness {
    private static final int RUN = 5;
    private static final int SHORTEST = 7;
    private static final Pattern SENTENCE = Pattern.compile("(?<=[.!?]|[.!?]\")\\s+");
    private static final Pattern NAME = Pattern.compile("(?<=[a-z,;] )[A-Z][a-z]+(?: [A-Z][a-z]+)*");
    private static final Pattern WORD = Pattern.compile("[a-z']+|\\d[\\d:]*");

    /** For each case, the runs of each of its sentences. */
    private final List<Set<List<String>>> cases;

    Staleness(List<List<String>> prose) {
        cases = Lists.map(prose, Staleness::sentences);
    }

    /** Over every case that has enough before it to come in this place. Empty if none has. */
    Optional<Double> inPlace(int place) {
        double total = 0;
        for (int last = place - 1; last < cases.size(); last++) {
            Set<String> met = new HashSet<>();
            cases.subList(last - place + 1, last).forEach(before -> before.forEach(met::addAll));
            int stale = Lists.where(
                            cases.get(last),
                            runs -> 2 * Lists.where(runs, met::contains).size() > runs.size())
                    .size();
            total += (double) stale / Math.max(1, cases.get(last).size());
        }
        int counted = cases.size() - place + 1;
        return counted > 0 ? Optional.of(Math.round(100 * total / counted) / 100.0) : Optional.empty();
    }

    private static Set<List<String>> sentences(List<String> prose) {
        Set<List<String>> all = new HashSet<>();
        for (String sentence : prose.stream().flatMap(SENTENCE::splitAsStream).toList()) {
            List<String> words = WORD.matcher(
                            NAME.matcher(sentence).replaceAll("x").toLowerCase(Locale.ROOT))
                    .results()
                    .map(word -> Character.isDigit(word.group().charAt(0)) ? "0" : word.group())
                    .toList();
            if (words.size() >= SHORTEST) {
                all.add(IntStream.rangeClosed(0, words.size() - RUN)
                        .mapToObj(at -> String.join(" ", words.subList(at, at + RUN)))
                        .toList());
            }
        }
        return all;
    }
}
