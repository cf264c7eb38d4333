package roguedetective.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.evidence.Entry;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.play.known.View;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.store.Settings;
import roguedetective.support.Cases;
import roguedetective.support.Player;
import roguedetective.terminal.key.Key;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

class ScreensTest {
    /** Each is a scene, and the keys that reach it from the one before. */
    private static final List<List<String>> TITLE = List.of(
            List.of("title", ""),
            List.of("ranks", "n"),
            List.of("seed", "qs"),
            List.of("record", "\u001br"),
            List.of("options", "qo"),
            List.of("help-keys", "q?"),
            List.of("help-rules", "2"),
            List.of("help-proof", "3"),
            List.of("help-danger", "4"),
            List.of("help-glyphs", "5"));

    private static final List<List<String>> CASE = List.of(
            List.of("map", ""),
            List.of("look", "x"),
            List.of("go", "qg"),
            List.of("talk", "\n"),
            List.of("topics", "p"),
            List.of("show", "\u001bs"),
            List.of("people", "qqcm"),
            List.of("note", "nToo calm"),
            List.of("entries", "\n2jjjjjj"),
            List.of("entry", "\n"),
            List.of("compare", "qvjjjjjj"),
            List.of("filter", "f"),
            List.of("search", "21\n"),
            List.of("timeline", "3jl"),
            List.of("things", "4"),
            List.of("leads", "5"),
            List.of("village", "qm"),
            List.of("kit", "qi"),
            List.of("wait", "qz"),
            List.of("messages", "\u001bp"),
            List.of("sure", "q!"),
            List.of("hint", "y"),
            List.of("accuse", "A\n\n\n\n\n\n"),
            List.of("cite", "\n\nj\n"),
            List.of("confirm", "q\n"),
            List.of("verdict", "j\n"),
            List.of("replay", "2m"),
            List.of("truth", "3"));

    private static final List<List<String>> TRICK = List.of(
            List.of("theory", "\u001bT"),
            List.of("challenge", "2\n1\n7\n"),
            List.of("refused", "a"),
            List.of("summons", "qqA"),
            List.of("early", "\n"),
            List.of("gathering", "y"),
            List.of("objection", "\n\n"),
            List.of("answer", "\n"),
            List.of("coughs", "1\na"),
            List.of("lost", "j\ny"));

    private interface Check {
        void look(String scene, Player player) throws IOException;
    }

    @TempDir
    Path home;

    private void tour(int columns, int rows, List<Guest> cast, Check check) throws IOException {
        try (Player player = new Player(
                Cases.store(Files.createTempDirectory(home, ""), cast.toArray(Guest[]::new)),
                Settings.USUAL,
                columns,
                rows,
                true)) {
            for (List<String> step : TITLE) {
                check.look(step.get(0), player.type(step.get(1)));
            }
            check.look("guided", player.begin(player.store.openGuided()));
            OpenCase open = player.store.open("1", Rank.SUPERINTENDENT);
            for (Bot bot = new Bot(open.game());
                    open.game().view().legwork().leads().size() > 2
                            || open.game().view().casebook().entries().size() < 50; ) {
                bot.step();
            }
            player.begin(open);
            for (List<String> step : CASE) {
                check.look(step.get(0), player.type(step.get(1)));
            }
            OpenCase named = player.store.openNamed("1", Rank.SUPERINTENDENT);
            check.look("opening", player.begin(named));
            for (Bot bot = new Bot(named.game());
                    named.game().view().casebook().entries().size() < 20; ) {
                bot.step();
            }
            player.begin(named);
            for (List<String> step : TRICK) {
                check.look(step.get(0), player.type(step.get(1)));
            }
        }
    }

    @Test
    void everySceneLooksAsItDid() throws IOException {
        StringBuilder all = new StringBuilder();
        tour(
                80,
                24,
                List.of(),
                (scene, player) -> all.append("== ")
                        .append(scene)
                        .append('\n')
                        .append(player.text()
                                .replaceAll("(?s)The case report is in.*", "The case report is in ...\n")));
        Cases.assertMatchesStored("screens.txt", all.toString());
    }

    @ParameterizedTest
    @CsvSource({"60,18", "61,19", "79,23", "80,24", "109,30", "110,31", "160,48", "250,70", "60,70", "250,18"})
    void noTextFallsOffTheEdgeOrOnOtherText(int columns, int rows) throws IOException {
        List<Guest> awkward = List.of(
                new Guest("Zoë Featherstonehaugh-Vy", Pronoun.SHE),
                new Guest("王小明", Pronoun.HE),
                new Guest("Ann Lee", Pronoun.SHE),
                new Guest("Ann Roe", Pronoun.THEY));
        for (List<Guest> cast : List.of(List.<Guest>of(), awkward)) {
            tour(
                    columns,
                    rows,
                    cast,
                    (scene, player) -> assertThat(player.display.shown().spoiled())
                            .as("%s\n%s", scene, player.text())
                            .isZero());
        }
    }

    @Test
    void everySceneShowsTheCursorForAScreenReaderToFollow() throws IOException {
        tour(
                80,
                24,
                List.of(),
                (scene, player) ->
                        assertThat(player.display.shown().cursor()).as(scene).isNotNull());
    }

    @Test
    void randomKeysAndResizesNeverCrashOrHoardMemory() throws IOException {
        List<String> names = new ArrayList<>(Key.NAMED);
        "hjklhjklyubnHJKLgggtsSxFof<>,iwcmpz.TTA!?/vad1234王ПQ\u0301"
                .codePoints()
                .forEach(key -> names.add(Character.toString(key)));
        names.addAll(List.of(
                "Enter",
                "Enter",
                "Enter",
                "Enter",
                "Enter",
                "q",
                "Escape",
                "Escape",
                "Click",
                "Click",
                "WheelDown",
                "Paste",
                "Ctrl+W",
                "Ctrl+L",
                "Shift+Up",
                "Shift+Tab"));
        long settled = 0;
        for (int seed = 1; seed <= Cases.sample(12, 200); seed++) {
            monkey(seed, names);
            System.gc();
            long used =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            settled = seed == 2 ? used : settled;
            assertThat(seed < 2 ? 0 : used - settled)
                    .as("bytes gained by seed %d", seed)
                    .isLessThan(16 << 20);
        }
    }

    private void monkey(int seed, List<String> names) throws IOException {
        Dice dice = new Dice(seed);
        try (Player player = new Player(Cases.store(home.resolve("" + seed)), Settings.USUAL, 80, 24, false)) {
            Rank rank = dice.pick(List.of(Rank.values()));
            player.begin(
                    seed % 2 == 0
                            ? partlyPlayed(player.store.openNamed("" + seed, rank), dice)
                            : player.store.open("" + seed, rank));
            for (int i = 0; i < 5000; i++) {
                String name = dice.pick(names);
                player.press(new Key(
                        name, name.equals("Paste") ? "some text" : "", new Point(dice.below(90), dice.below(30))));
                // The title would deal a case from the clock, and the run could not be repeated.
                if (!player.game.isOpen() || player.view().isOver()) {
                    if (player.game.isOpen()) {
                        player.type("2lLjm3 1");
                    }
                    player.begin(
                            seed % 2 == 0
                                    ? partlyPlayed(player.store.openNamed("" + seed, rank), dice)
                                    : player.store.open("" + seed, rank));
                }
                if (dice.percent(1)) {
                    player.resize(
                            dice.percent(10) ? dice.between(1, 500) : dice.between(1, 100),
                            dice.percent(10) ? dice.between(1, 200) : dice.between(1, 30));
                }
            }
            assertThat(player.view().log()).hasSizeLessThanOrEqualTo(400);
            if (seed % 2 == 0 && !player.view().isOver()) {
                List<Object> before = progress(player.view());
                player.store.close();
                CaseStore again = Cases.store(home.resolve("" + seed));
                assertThat(progress(again.openNamed("" + seed, rank).game().view()))
                        .isEqualTo(before);
                again.close();
            }
        }
    }

    private static List<Object> progress(View view) {
        return List.of(
                view.time(),
                view.at(),
                Lists.map(view.casebook().entries(), Entry::note),
                List.copyOf(view.casebook().fallen()),
                view.refusals(),
                view.proceedings());
    }

    /** Random keys alone would never get as far as a fallen theory. */
    private static OpenCase partlyPlayed(OpenCase open, Dice dice) {
        Bot bot = new Bot(open.game());
        for (int steps = dice.below(60);
                steps > 0
                        && !open.game().view().isOver()
                        && open.game().view().proceedings().isEmpty();
                steps--) {
            bot.step();
        }
        return open;
    }
}
