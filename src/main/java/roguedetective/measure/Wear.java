package roguedetective.measure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Dealer;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.grid.Lists;
import roguedetective.play.values.Acquaintance;

/** Shows a writer how the words wear over a run of cases: which lines come up too often, which twice in one case, and which never. */
public record Wear(Dealer dealer, Assets assets, Rank rank) {
    /** A line that is in more than one case in so many will be met twice in ten. */
    private static final int OVERUSED = 5;

    private static final int CASES_A_PLAYER = 20;

    public Map<String, Object> run(SeedRange seeds, BiConsumer<Integer, Integer> progress) {
        Reader reader = new Reader(assets);
        List<List<String>> cases = seeds.map(
                name -> reader.read(
                        dealer.deal(name, rank),
                        new Acquaintance((Integer.parseInt(name) - seeds.from()) % CASES_A_PLAYER, true, "")),
                progress);
        Concordance concordance = new Concordance(dealer.wordings().stream()
                .flatMap(file -> assets.file(file).leaves().stream())
                .toList());
        Map<Concordance.Wording, Integer> used = new HashMap<>();
        Map<Concordance.Wording, Integer> twice = new HashMap<>();
        for (List<String> prose : cases) {
            Set<Concordance.Wording> seen = new HashSet<>();
            Set<Concordance.Wording> again = new HashSet<>();
            prose.forEach(paragraph -> again.addAll(Lists.where(concordance.in(paragraph), line -> !seen.add(line))));
            seen.forEach(line -> used.merge(line, 1, Integer::sum));
            again.forEach(line -> twice.merge(line, 1, Integer::sum));
        }
        Staleness staleness = new Staleness(cases);
        List<Integer> words = cases.stream()
                .map(prose -> prose.stream()
                        .mapToInt(text -> English.split(text).size())
                        .sum())
                .sorted()
                .toList();
        Map<String, Object> figures = Fields.of(
                "cases",
                cases.size(),
                "lines",
                concordance.all().size(),
                "words_read_p50",
                words.get(words.size() / 2));
        staleness.inPlace(3).ifPresent(share -> figures.put("stale_in_third_case", share));
        staleness.inPlace(10).ifPresent(share -> figures.put("stale_in_tenth_case", share));
        figures.put("overused", listed(concordance, used, cases.size() / OVERUSED));
        figures.put("twice_in_a_case", listed(concordance, twice, 0));
        figures.put(
                "never_reached",
                Lists.map(
                        Lists.where(concordance.all(), line -> !used.containsKey(line)),
                        each -> each.line().address()));
        return figures;
    }

    /** Those in more than so many cases, the commonest first. */
    private static List<Map<String, Object>> listed(
            Concordance concordance, Map<Concordance.Wording, Integer> counts, int allowed) {
        return concordance.all().stream()
                .filter(each -> counts.getOrDefault(each, 0) > allowed)
                .sorted(Comparator.comparingInt(each -> -counts.getOrDefault(each, 0)))
                .map(each -> Fields.of(
                        "at",
                        each.line().address(),
                        "cases",
                        counts.getOrDefault(each, 0),
                        "text",
                        each.line().text()))
                .toList();
    }
}
