package roguedetective.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.deduction.Rank;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.mystery.Clue;
import roguedetective.mystery.Mysteries;
import roguedetective.mystery.Mystery;
import roguedetective.mystery.Prompt;
import roguedetective.mystery.Source;
import roguedetective.play.Ask;
import roguedetective.play.Detective;
import roguedetective.play.Errand;
import roguedetective.play.Investigation;
import roguedetective.play.Journey;
import roguedetective.play.Setup;
import roguedetective.play.Step;
import roguedetective.play.Topic;
import roguedetective.play.Wait;
import roguedetective.village.PersonId;

/** Times generation, a turn and a frame, once warm, at the usual size and at ten times it. */
final class Bench {

    private static final int TEN_TIMES = 10;
    private static final int USUAL_ENTRIES = 300;

    /** Work that may throw. */
    private interface Work {
        void run(int round) throws IOException;
    }

    private final Assets assets;
    private final Mysteries mysteries;

    Bench(Request request) {
        assets = request.assets();
        mysteries = request.mysteries();
    }

    Map<String, Object> run() throws IOException {
        Map<String, Object> generation = new LinkedHashMap<>();
        for (Rank rank : Rank.values()) {
            generation.put(English.key(rank), time(300, round -> mysteries.deal("bench " + round, rank)));
        }
        return Reveal.object(
                "unit",
                "ms",
                "java",
                Runtime.version().toString(),
                "generate",
                generation,
                "usual",
                size(1, 80, 24, 10_000),
                "ten_times",
                size(TEN_TIMES, 250, 77, 100_000));
    }

    private Map<String, Object> size(int scale, int columns, int rows, int turns) throws IOException {
        int suspects = scale * Rank.SUPERINTENDENT.suspects();
        Map<String, Object> dealing =
                time(scale == 1 ? 100 : 10, round -> mysteries.deal("bench " + round, Rank.SUPERINTENDENT, suspects));
        Mystery dealt = mysteries.deal("bench", Rank.SUPERINTENDENT, suspects);
        // With the inquest put off, so that the game can run as long as is wanted.
        Mystery mystery = new Mystery(
                dealt.seed(),
                dealt.rank(),
                dealt.edition(),
                10_000,
                dealt.village(),
                dealt.crime(),
                dealt.evening(),
                padded(dealt, scale * USUAL_ENTRIES),
                dealt.lies(),
                dealt.marks(),
                dealt.story(),
                dealt.secrets());
        Investigation game = Investigation.open(
                mystery, new Setup(Setup.Mode.SINGLE, false, false), Detective.recruit(assets), assets);
        hearEveryone(game);
        Map<String, Object> figures = Reveal.object(
                "suspects",
                suspects,
                "cells",
                mystery.village().terrain().width()
                        * mystery.village().cellars().drop(),
                "entries",
                game.view().casebook().entries().size(),
                "places",
                mystery.village().places().size(),
                "window",
                columns + "x" + rows,
                "turns",
                turns,
                "generate",
                dealing);
        figures.put(
                "turn",
                time(
                        turns,
                        round -> game.perform(
                                round % 2 == 0
                                        ? Wait.MOMENT
                                        : new Step(round % 4 == 1 ? Direction.EAST : Direction.WEST, true))));
        try (Stage stage = new Stage(assets, columns, rows)) {
            stage.game.begin(stage.desk.adopt("bench", mystery, game));
            figures.put("frame", time(2000, round -> stage.game.redraw()));
            stage.press("c2");
            figures.put("casebook_frame", time(500, round -> stage.press("j")));
            stage.press("3");
            figures.put("timeline_frame", time(500, round -> stage.press("j")));
            System.gc();
            figures.put(
                    "heap_mb",
                    Math.round((Runtime.getRuntime().totalMemory()
                                    - Runtime.getRuntime().freeMemory())
                            / 1e6));
        }
        return figures;
    }

    /** The case's testimony, copied round until there is enough, all to be had from the constable at one asking. */
    private static List<Clue> padded(Mystery mystery, int entries) {
        List<Clue> told = Lists.where(mystery.clues(), clue -> clue.fact() instanceof Testimony);
        Source constable = new Source.Told(mystery.village().constable().id(), Prompt.GOSSIP);
        return IntStream.range(0, entries)
                .mapToObj(i -> new Clue(
                        told.get(i % told.size()).fact(),
                        constable,
                        false,
                        told.get(i % told.size()).note() + " " + i,
                        told.get(i % told.size()).words()))
                .toList();
    }

    private static void hearEveryone(Investigation game) {
        PersonId constable = game.view().village().constable().id();
        game.run(new Journey(game.view(), new Errand.Call(constable, new Ask(constable, Topic.General.GOSSIP))));
        game.run(new Journey(
                game.view(),
                new Errand.Go(game.view().village().placeOfKind("green").id())));
    }

    /** A fifth as many rounds again are run first and not counted. */
    private static Map<String, Object> time(int rounds, Work work) throws IOException {
        double[] millis = new double[rounds];
        for (int round = -rounds / 5; round < rounds; round++) {
            long started = System.nanoTime();
            work.run(round + rounds);
            millis[Math.max(0, round)] = (System.nanoTime() - started) / 1e6;
        }
        Arrays.sort(millis);
        return Reveal.object("p50", Survey.percentile(millis, 50), "p99", Survey.percentile(millis, 99));
    }
}
