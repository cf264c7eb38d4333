package roguedetective.measure;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Clue;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Dealers;
import roguedetective.casefile.truth.Prompt;
import roguedetective.casefile.truth.Source;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Fields;
import roguedetective.evidence.FactId;
import roguedetective.evidence.Topic;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.action.Step;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.talk.Ask;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Times generation, a turn and a frame, once warm, at the usual size and at ten times it. */
public final class Bench {

    private static final int TEN_TIMES = 10;
    private static final int USUAL_ENTRIES = 300;

    /** Work that may throw. */
    private interface Work {
        void run(int round) throws IOException;
    }

    private final Assets assets;
    private final Dealers dealers;
    private final Dealer dealer;

    public Bench(Dealers dealers, Assets assets) {
        this.dealers = dealers;
        this.assets = assets;
        dealer = dealers.forSeeds();
    }

    public Map<String, Object> run() throws IOException {
        Map<String, Object> generation = new LinkedHashMap<>();
        for (Rank rank : Rank.values()) {
            generation.put(English.key(rank), time(300, round -> dealer.deal("bench " + round, rank)));
        }
        return Fields.of(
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
        int suspects = scale * dealer.suspects(Rank.SUPERINTENDENT);
        Map<String, Object> dealing =
                time(scale == 1 ? 100 : 10, round -> dealer.deal("bench " + round, Rank.SUPERINTENDENT, suspects));
        CaseFile dealt = dealer.deal("bench", Rank.SUPERINTENDENT, suspects);
        // With the inquest put off, so that the game can run as long as is wanted.
        CaseFile file = dealt.withInquestAt(10_000).withClues(testimony(dealt, scale * USUAL_ENTRIES));
        try (HeadlessGame headless = new HeadlessGame(assets, dealers, columns, rows)) {
            headless.store.follow(Settings.USUAL.with("danger", false));
            OpenCase open = headless.store.open(file);
            Investigation game = open.game();
            hearEveryone(game);
            Map<String, Object> figures = Fields.of(
                    "suspects",
                    suspects,
                    "cells",
                    file.brief().village().terrain().width()
                            * file.brief().village().cellars().drop(),
                    "entries",
                    game.view().casebook().entries().size(),
                    "places",
                    file.brief().village().places().size(),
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
            headless.ui.play(open);
            figures.put("frame", time(2000, round -> headless.redraw()));
            headless.press("c2");
            figures.put("casebook_frame", time(500, round -> headless.press("j")));
            headless.press("3");
            figures.put("timeline_frame", time(500, round -> headless.press("j")));
            System.gc();
            figures.put(
                    "heap_mb",
                    Math.round((Runtime.getRuntime().totalMemory()
                                    - Runtime.getRuntime().freeMemory())
                            / 1e6));
            return figures;
        }
    }

    /** The case's testimony, and that of others of its size until there is enough, all to be had from the constable at one asking. */
    private List<Clue> testimony(CaseFile file, int entries) {
        Village village = file.brief().village();
        Source constable = new Source.Told(village.constable().id(), Prompt.GOSSIP);
        Map<FactId, Clue> told = new LinkedHashMap<>();
        for (int round = 0; told.size() < entries; round++) {
            CaseFile lender = round == 0
                    ? file
                    : dealer.deal(
                            "bench " + round,
                            file.brief().rank(),
                            village.suspects().size());
            for (Clue clue : lender.clues()) {
                if (clue.fact().speaker().isPresent()
                        && !Lists.any(
                                clue.fact().places(),
                                place -> place.index() >= village.places().size())) {
                    told.putIfAbsent(
                            clue.fact().id(), new Clue(clue.fact(), constable, false, clue.note(), clue.words()));
                }
            }
        }
        return List.copyOf(told.values()).subList(0, entries);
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
        return Fields.of("p50", Figures.percentile(millis, 50), "p99", Figures.percentile(millis, 99));
    }
}
