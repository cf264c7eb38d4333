package roguedetective.measure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import roguedetective.bot.Bot;
import roguedetective.bot.Plodder;
import roguedetective.bot.RecklessBot;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Original;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.known.View;
import roguedetective.play.values.Verdict;

/** Deals and plays many cases, and counts what the game promises. */
public final class Survey {
    private static final int WARM_UP = 30;

    /** What one case showed. */
    private record Trial(
            double generateMillis,
            Original.Appraisal appraisal,
            Verdict verdict,
            int minutes,
            int deadline,
            boolean peaceful,
            boolean recklessLost,
            Map<String, Boolean> qualities,
            Map<String, Boolean> assumptions,
            int entries) {}

    private final Dealer dealer;
    private final Assets assets;
    private final Rank rank;
    private final boolean danger;
    private final boolean reckless;

    /** With {@code reckless}, each case is played by the reckless bot too. */
    public Survey(Dealer dealer, Assets assets, Rank rank, boolean danger, boolean reckless) {
        this.dealer = dealer;
        this.assets = assets;
        this.rank = rank;
        this.reckless = reckless;
        this.danger = danger;
    }

    public Map<String, Object> run(SeedRange seeds, BiConsumer<Integer, Integer> progress) {
        for (int i = 0; i < WARM_UP; i++) {
            dealer.deal("warm-up " + i, rank);
        }
        List<Trial> trials = seeds.map(this::trial, progress);
        List<Original.Appraisal> cases = Lists.map(trials, Trial::appraisal);
        double[] millis =
                trials.stream().mapToDouble(Trial::generateMillis).sorted().toArray();
        double[] minutes = trials.stream().mapToDouble(Trial::minutes).sorted().toArray();
        Map<String, Long> shapes = Figures.tally(cases.stream().map(each -> each.plot() + each.techniques()));
        Map<String, Long> outlines = Figures.tally(cases.stream()
                .map(each -> each.techniques().stream().distinct().toList().toString()));
        Map<String, Object> figures = Fields.of(
                "rank",
                English.key(rank),
                "edition",
                dealer.edition(),
                "cases",
                trials.size(),
                "provable",
                count(cases, Original.Appraisal::provable),
                "needs_rank",
                count(cases, Original.Appraisal::needsRank),
                "bot_convicted",
                count(trials, trial -> trial.verdict == Verdict.CONVICTED),
                "bot_struck_no_blow",
                count(trials, Trial::peaceful),
                "bot_minutes_p50",
                (int) Figures.percentile(minutes, 50),
                "bot_within_half_the_time",
                count(trials, trial -> 2 * trial.minutes <= trial.deadline),
                "bot_minutes_max",
                (int) Figures.percentile(minutes, 100),
                "deadline_minutes",
                trials.stream().mapToInt(Trial::deadline).min().orElseThrow(),
                "deadline_minutes_wanted",
                Math.round(dealer.allowance(rank) * Figures.percentile(minutes, 50)),
                "most_cited",
                cases.stream().mapToInt(Original.Appraisal::cited).max().orElse(0),
                "proof_shapes",
                shapes.size(),
                "commonest_shape",
                Figures.rounded(Collections.max(shapes.values()) / (double) trials.size()),
                "proof_outlines",
                outlines.size(),
                "commonest_outline",
                Figures.rounded(Collections.max(outlines.values()) / (double) trials.size()),
                "generate_ms_p50",
                Figures.percentile(millis, 50),
                "generate_ms_p99",
                Figures.percentile(millis, 99),
                "shortcuts",
                shares(cases, Original.Appraisal::shortcuts),
                "tells",
                shares(cases, Original.Appraisal::tells),
                "plots",
                Figures.tally(cases.stream().map(Original.Appraisal::plot)),
                "techniques",
                Figures.tally(cases.stream()
                        .flatMap(each -> each.techniques().stream().distinct())));
        figures.putAll(ofQualities(trials));
        figures.put(
                "entries_max", trials.stream().mapToInt(Trial::entries).max().orElseThrow());
        if (!trials.get(0).assumptions.isEmpty()) {
            figures.putAll(ofTheories(trials));
        }
        if (reckless) {
            figures.put("reckless_lost", count(trials, Trial::recklessLost));
        }
        return figures;
    }

    private static Map<String, Object> ofTheories(List<Trial> trials) {
        Map<String, Double> falseShares = shares(
                trials,
                trial -> trial.assumptions.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue() ? 0.0 : 1.0)));
        Map<String, Object> byPlot = new TreeMap<>();
        trials.stream()
                .collect(Collectors.groupingBy(trial -> trial.appraisal.plot()))
                .forEach((plot, some) -> byPlot.put(plot, ofOnePlot(some)));
        return Fields.of(
                "false_shares",
                falseShares,
                "most_often_false",
                Collections.max(falseShares.values()),
                "false_sets",
                trials.stream()
                        .map(trial -> Set.copyOf(Lists.where(
                                trial.assumptions.keySet(), kind -> !trial.assumptions.getOrDefault(kind, true))))
                        .distinct()
                        .count(),
                "by_plot",
                byPlot);
    }

    private static Map<String, Object> ofOnePlot(List<Trial> trials) {
        Map<String, Object> figures = Fields.of(
                "cases",
                trials.size(),
                "provable",
                count(trials, trial -> trial.appraisal.provable()),
                "bot_convicted",
                count(trials, trial -> trial.verdict == Verdict.CONVICTED),
                "generate_ms_p99",
                Figures.percentile(
                        trials.stream()
                                .mapToDouble(Trial::generateMillis)
                                .sorted()
                                .toArray(),
                        99));
        figures.putAll(ofQualities(trials));
        return figures;
    }

    private static Map<String, Object> ofQualities(List<Trial> trials) {
        Map<String, Object> counts = new TreeMap<>();
        trials.get(0)
                .qualities
                .keySet()
                .forEach(quality ->
                        counts.put(quality, count(trials, trial -> trial.qualities.getOrDefault(quality, false))));
        return counts;
    }

    private Trial trial(String seed) {
        long started = System.nanoTime();
        CaseFile file = dealer.deal(seed, rank);
        double millis = (System.nanoTime() - started) / 1e6;

        Investigation game = Investigation.single(file, danger, assets);
        Bot bot = new Bot(game);
        View view = game.view();
        // The arrest is no part of the bot's time or of its record of blows.
        while (!view.isOver() && !view.isChase()) {
            bot.step();
        }
        int minutes = view.time().wakingMinutes();
        boolean peaceful = view.blowsStruck() == 0;
        bot.play();
        return new Trial(
                millis,
                file.original().appraise(view.casebook().entries()),
                game.ending().orElseThrow().outcome().verdict(),
                minutes,
                view.inquest().wakingMinutes(),
                peaceful,
                reckless && losesRecklessly(file),
                qualities(file),
                file.original().assumptions(),
                Set.copyOf(Lists.map(file.clues(), clue -> clue.fact().id())).size());
    }

    private Map<String, Boolean> qualities(CaseFile file) {
        Map<String, Boolean> qualities = new TreeMap<>(file.original().qualities());
        file.handbook().argument().ifPresent(argument -> {
            Investigation game = Investigation.single(file, danger, assets);
            Bot.byLeadsAlone(game).play();
            qualities.put(
                    "won_by_leads_alone",
                    argument.culprit(game.view().casebook()).isPresent());
            qualities.put(
                    "won_by_asking_everything", new Plodder(Investigation.single(file, danger, assets), false).play());
            qualities.put(
                    "won_by_trying_everything", new Plodder(Investigation.single(file, danger, assets), true).play());
        });
        return qualities;
    }

    private boolean losesRecklessly(CaseFile file) {
        Investigation game = Investigation.single(file, danger, assets);
        new RecklessBot(game).play();
        return game.view().detective().health() == 0 || game.view().detective().standing() == 0;
    }

    private static <T> Map<String, Double> shares(List<T> cases, Function<T, Map<String, Double>> chances) {
        Map<String, Double> shares = new TreeMap<>();
        cases.stream()
                .flatMap(each -> chances.apply(each).entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)))
                .forEach((name, share) -> shares.put(name, Figures.rounded(share)));
        return shares;
    }

    private static <T> int count(List<T> items, Predicate<T> holds) {
        return Lists.where(items, holds).size();
    }
}
