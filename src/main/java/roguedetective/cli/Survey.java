package roguedetective.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roguedetective.bot.Bot;
import roguedetective.bot.RecklessBot;
import roguedetective.content.English;
import roguedetective.deduction.Proof;
import roguedetective.deduction.Rank;
import roguedetective.deduction.Solver;
import roguedetective.deduction.Technique;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.mystery.Mysteries;
import roguedetective.mystery.Mystery;
import roguedetective.play.Career;
import roguedetective.play.Clock;
import roguedetective.play.Investigation;
import roguedetective.play.Setup;
import roguedetective.play.Verdict;
import roguedetective.play.View;
import roguedetective.village.PersonId;

/** Deals and plays many cases, and counts what the game promises. */
final class Survey {
    private static final int WARM_UP = 30;

    /** What one case showed. */
    private record Trial(
            double generateMillis,
            boolean provable,
            boolean needsRank,
            Verdict verdict,
            int minutes,
            boolean peaceful,
            String plot,
            List<Technique> techniques,
            int cited,
            Map<String, Double> shortcuts,
            Map<String, Double> tells,
            boolean recklessLost) {}

    private final Request request;
    private final ProgressBar bar;
    private final Rank rank;
    private final Mysteries mysteries;

    Survey(Request request, ProgressBar bar) {
        this.request = request;
        this.bar = bar;
        rank = request.rank();
        mysteries = request.mysteries();
    }

    Map<String, Object> run() {
        if (request.flags().has(Flag.CAREERS)) {
            return careers(each(this::career));
        }
        for (int i = 0; i < WARM_UP; i++) {
            mysteries.deal("warm-up " + i, rank);
        }
        List<Trial> trials = each(this::trial);
        double[] millis =
                trials.stream().mapToDouble(Trial::generateMillis).sorted().toArray();
        double[] minutes = trials.stream().mapToDouble(Trial::minutes).sorted().toArray();
        Map<String, Long> shapes = tally(trials.stream().map(trial -> trial.plot + trial.techniques));
        Map<String, Long> outlines = tally(trials.stream()
                .map(trial -> trial.techniques.stream().distinct().toList().toString()));
        Map<String, Object> figures = Reveal.object(
                "rank",
                English.key(rank),
                "edition",
                Mysteries.EDITION,
                "cases",
                trials.size(),
                "provable",
                count(trials, Trial::provable),
                "needs_rank",
                count(trials, Trial::needsRank),
                "bot_convicted",
                count(trials, trial -> trial.verdict == Verdict.CONVICTED),
                "bot_struck_no_blow",
                count(trials, Trial::peaceful),
                "bot_minutes_p50",
                (int) percentile(minutes, 50),
                "bot_minutes_max",
                (int) percentile(minutes, 100),
                "deadline_minutes",
                new Clock(rank.inquestHour() * Clock.HOUR).wakingMinutes(),
                "deadline_minutes_wanted",
                Math.round(rank.allowance() * percentile(minutes, 50)),
                "most_cited",
                trials.stream().mapToInt(Trial::cited).max().orElse(0),
                "proof_shapes",
                shapes.size(),
                "commonest_shape",
                rounded(Collections.max(shapes.values()) / (double) trials.size()),
                "proof_outlines",
                outlines.size(),
                "commonest_outline",
                rounded(Collections.max(outlines.values()) / (double) trials.size()),
                "generate_ms_p50",
                percentile(millis, 50),
                "generate_ms_p99",
                percentile(millis, 99),
                "shortcuts",
                shares(trials, Trial::shortcuts),
                "tells",
                shares(trials, Trial::tells),
                "plots",
                tally(trials.stream().map(Trial::plot)),
                "techniques",
                tally(trials.stream()
                        .flatMap(trial -> trial.techniques.stream().distinct().map(English::key))));
        if (request.flags().has(Flag.RECKLESS)) {
            figures.put("reckless_lost", count(trials, Trial::recklessLost));
        }
        return figures;
    }

    private <T> List<T> each(Function<String, T> work) {
        List<Integer> seeds = request.seeds();
        List<T> results = new ArrayList<>();
        for (int seed = seeds.get(0); seed <= seeds.get(1); seed++) {
            results.add(work.apply(Integer.toString(seed)));
            bar.show(results.size(), seeds.get(1) - seeds.get(0) + 1);
        }
        return results;
    }

    private Trial trial(String seed) {
        long started = System.nanoTime();
        Mystery mystery = mysteries.deal(seed, rank);
        double millis = (System.nanoTime() - started) / 1e6;
        PersonId killer = mystery.crime().killer();
        Optional<Proof> proof = mystery.solver()
                .prove(mystery.everyEntry())
                .filter(found -> found.accusation().accused().equals(killer));
        boolean needsRank = !new Solver(mystery.village(), mystery.crime().bodyFound(), rank.techniquesBelow())
                .reason(mystery.everyEntry())
                .leavesOnly(killer);
        Investigation game = request.open(mystery);
        Bot bot = new Bot(game);
        View view = game.view();
        // The arrest is no part of the bot's time or of its record of blows.
        while (!view.isOver() && !view.isChase()) {
            bot.step();
        }
        int minutes = view.clock().wakingMinutes();
        boolean peaceful = view.blowsStruck() == 0;
        bot.play();
        return new Trial(
                millis,
                proof.isPresent(),
                needsRank,
                game.ending().orElseThrow().outcome().verdict(),
                minutes,
                peaceful,
                mystery.crime().plot(),
                proof.map(Proof::techniques).orElse(List.of()),
                proof.map(found -> found.accusation().cited().size()).orElse(0),
                Shortcuts.of(mystery, view.casebook().entries()),
                Shortcuts.tells(mystery),
                request.flags().has(Flag.RECKLESS) && losesRecklessly(mystery));
    }

    private boolean losesRecklessly(Mystery mystery) {
        Investigation game = request.open(mystery);
        new RecklessBot(game).play();
        return game.view().detective().health() == 0 || game.view().detective().standing() == 0;
    }

    private Career career(String seed) {
        Career career = Career.begin(seed, request.assets());
        while (!career.isOver()) {
            Investigation game = Investigation.open(
                    mysteries.deal(career.caseSeed(), career.rank()),
                    new Setup(Setup.Mode.CAREER, true, false),
                    career.detective(),
                    request.assets());
            new Bot(game).play();
            career = career.after(game.view(), game.ending().orElseThrow());
            career = career.isOver()
                    ? career
                    : career.taking(Dice.of(career.caseSeed()).pick(career.rewards()));
        }
        return career;
    }

    private static Map<String, Object> careers(List<Career> careers) {
        return Reveal.object(
                "careers",
                careers.size(),
                "fates",
                tally(careers.stream().map(Career::fate)),
                "failed_cases",
                careers.stream().mapToInt(Career::failures).sum());
    }

    private static Map<String, Double> shares(List<Trial> trials, Function<Trial, Map<String, Double>> chances) {
        Map<String, Double> shares = new TreeMap<>();
        trials.stream()
                .flatMap(trial -> chances.apply(trial).entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)))
                .forEach((name, share) -> shares.put(name, rounded(share)));
        return shares;
    }

    private static int count(List<Trial> trials, Predicate<Trial> holds) {
        return Lists.where(trials, holds).size();
    }

    private static Map<String, Long> tally(Stream<String> names) {
        return names.collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    }

    /** By the nearest rank, of sorted values. */
    static double percentile(double[] sorted, int percent) {
        return rounded(sorted[Math.max(0, (sorted.length * percent + 99) / 100 - 1)]);
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
