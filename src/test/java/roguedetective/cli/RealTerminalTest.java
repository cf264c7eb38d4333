package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.casefile.Rank;
import roguedetective.grid.Dice;
import roguedetective.play.values.GameTime;
import roguedetective.store.CaseStore;
import roguedetective.support.Cases;
import roguedetective.support.Envelopes;

@EnabledOnOs(OS.LINUX)
class RealTerminalTest {
    @TempDir
    Path home;

    private RealTerminal start(Map<String, String> environment) throws Exception {
        return start(environment, "--seed");
    }

    private RealTerminal start(Map<String, String> environment, String flag) throws Exception {
        RealTerminal terminal = new RealTerminal(home, environment, RealTerminal.game(flag, "1"));
        terminal.await(
                "the map", () -> terminal.screen.text().contains("? help") && terminal.screen.isCursorOnThePlayer());
        return terminal;
    }

    /** Opens the save as the next start would, and insists that there was nothing to complain of. */
    private GameTime savedClock(String flag) {
        CaseStore store = Cases.store(home);
        GameTime clock = (flag.equals("--case")
                        ? store.openNamed("1", Rank.CONSTABLE)
                        : store.open("1", Rank.CONSTABLE))
                .game()
                .view()
                .time();
        store.close();
        assertThat(store.notices().take()).isEmpty();
        return clock;
    }

    @ParameterizedTest
    @ValueSource(strings = {"q", "Ctrl-C", "SIGTERM", "hang-up"})
    void everyWayOutRestoresTheTerminalAndLosesNothing(String way) throws Exception {
        try (RealTerminal terminal = start(Map.of())) {
            terminal.send("........");
            terminal.awaitText("08:02");
            switch (way) {
                case "SIGTERM" -> terminal.process.toHandle().destroy();
                case "hang-up" -> terminal.hangUp();
                default -> terminal.send(way.equals("q") ? "q" : "\u0003");
            }
            if (way.equals("hang-up")) {
                terminal.await("an exit", () -> !terminal.process.isAlive());
            } else {
                terminal.assertEndedAndRestored();
            }
        }
        assertThat(savedClock("--seed").clock()).isEqualTo("08:02");
    }

    @Test
    void aResizeRedrawsWithoutAKeyAndCtrlLRepaints() throws Exception {
        try (RealTerminal terminal = start(Map.of())) {
            terminal.resize(120, 40);
            terminal.await(
                    "the larger frame",
                    () -> terminal.screen.text().lines().toList().get(39).contains("08:00")
                            && terminal.screen.isCursorOnThePlayer());
            String expected = terminal.screen.text();
            terminal.screen.write("\u001b[2J".getBytes(StandardCharsets.UTF_8));
            terminal.send("\f");
            terminal.awaitText(expected);
        }
    }

    @Test
    void anAsciiLocaleGetsAsciiAndAPasteIsNoCommand() throws Exception {
        try (RealTerminal terminal = start(Map.of("LANG", "C"))) {
            terminal.send("\u001b[200~q\u001b[201~\u001b[I....");
            terminal.awaitText("08:01");
            assertThat(terminal.screen.output()).matches("\\p{ASCII}+");
        }
    }

    @Test
    void ctrlZHandsTheTerminalBackAndFgTakesItAgain() throws Exception {
        Path script = Files.writeString(
                home.resolve("game.sh"), "exec '" + String.join("' '", RealTerminal.game("--seed", "1")) + "'");
        try (RealTerminal terminal = new RealTerminal(home, Map.of(), List.of("bash", "--norc", "-i"))) {
            terminal.send("sh '" + script + "'\n");
            terminal.awaitText("? help");
            terminal.send("\u001a");
            terminal.await(
                    "a stop",
                    () -> terminal.screen.output().contains("Stopped") && terminal.hasLeftTheAlternateScreen());
            terminal.send("fg\n");
            terminal.await(
                    "the map again",
                    () -> !terminal.hasLeftTheAlternateScreen() && terminal.screen.isCursorOnThePlayer());
            terminal.send("....");
            terminal.awaitText("08:01");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed", "--case"})
    void afterAKillAtAnyMomentTheSaveOpens(String flag) throws Exception {
        Dice dice = new Dice(1);
        int latest = GameTime.START.tick();
        for (int kills = 0; kills < Cases.sample(8, 200); kills++) {
            try (RealTerminal terminal = start(Map.of(), flag)) {
                for (int keys = dice.between(1, 30); keys > 0; keys--) {
                    terminal.send(".");
                    Thread.sleep(dice.below(60));
                }
            }
            assertThat(savedClock(flag).tick()).isGreaterThanOrEqualTo(latest);
            latest = savedClock(flag).tick();
        }
        assertThat(latest).isGreaterThan(GameTime.START.tick());
    }

    /** The save is whole by its checksum but has a foe with no glyph, which nothing expects until it is drawn. */
    @Test
    void anInternalErrorPutsTheTerminalBackBeforeItIsShown() throws Exception {
        savedClock("--seed");
        Path save =
                home.resolve("cases/" + Cases.store(home).unfinished().get(0).key() + ".json");
        JsonObject document = JsonParser.parseString(Files.readString(save)).getAsJsonObject();
        JsonObject actors = document.getAsJsonObject("state").getAsJsonObject("actors");
        JsonObject foe = actors.getAsJsonArray("foes").get(0).getAsJsonObject();
        foe.add("at", actors.get("detective"));
        foe.getAsJsonObject("kind").addProperty("glyph", "");
        Files.writeString(save, Envelopes.sealed(document));
        try (RealTerminal terminal = new RealTerminal(home, Map.of(), RealTerminal.game("--seed", "1"))) {
            terminal.await(
                    "an exit",
                    () -> !terminal.process.isAlive()
                            && terminal.screen.output().contains("A report is in"));
            assertThat(terminal.process.exitValue()).isEqualTo(1);
            assertThat(terminal.screen.output())
                    .containsSubsequence("\u001b[?1049h", "\u001b[?1049l", "internal error (seed 1")
                    .doesNotContain("Exception");
        }
    }

    @Test
    void altWithAKeyThatBeginsAReportLeavesTheKeyboardWorking() throws Exception {
        try (RealTerminal terminal = start(Map.of())) {
            terminal.send("\u001bP....");
            terminal.awaitText("08:01");
            terminal.send("\u001b]\u0003");
            terminal.assertEndedAndRestored();
        }
    }

    @Test
    void aTerminalThatDrawsLinesWideGetsAscii() throws Exception {
        try (RealTerminal terminal = start(Map.of())) {
            assertThat(terminal.screen.output()).contains("\u001b[2;1H─·♣\u001b[6n");
            terminal.send("\u001b[2;7R");
            terminal.await("an ASCII map", () -> terminal.screen.text().matches("(?s)\\p{ASCII}+\\? help\\s*"));
        }
    }

    /** The kind of terminal is one that no system has an entry for. */
    @Test
    void plainModeEditsRemembersCompletesWrapsAndAsks() throws Exception {
        try (RealTerminal terminal = new RealTerminal(
                home, Map.of("TERM", "xterm-unheard-of"), RealTerminal.game("--plain", "--seed", "1"))) {
            terminal.awaitText("lies murdered in\nthe High Street.");
            terminal.awaitText("\n>");
            terminal.send("wat 5\u001b[D\u001b[D\u001b[Di\r");
            terminal.awaitText("Mon 08:05");
            terminal.send("\u001b[A\r");
            terminal.awaitText("Mon 08:10");
            terminal.send("x pho\t");
            terminal.awaitText("> x Phoebe");
            terminal.send("\u0015give up\r");
            terminal.awaitText("(yes or no)");
            terminal.send("no\rsave\r");
            terminal.awaitText("Saved.");
            terminal.send("\u0003");
            terminal.await(
                    "an exit",
                    () -> !terminal.process.isAlive() && terminal.screen.text().contains("The case is saved."));
            assertThat(terminal.screen.output()).doesNotContain("Exception", "^[");
        }
        assertThat(savedClock("--seed").clock()).isEqualTo("08:10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-Djava.io.tmpdir=/nowhere | '' | cannot unpack its native library",
                "-Dos.arch=vax | '' | cannot load its native library",
                "-Da=b | /zo\\303\\253 | in this locale"
            })
    void aFaultOfTheSystemIsNamedAsThat(String option, String folder, String complaint) throws Exception {
        List<String> command = new ArrayList<>(RealTerminal.game("--seed", "1"));
        command.add(1, option);
        command.addAll(
                0, List.of("sh", "-c", "ROGUE_DETECTIVE_HOME=$HOME$(printf '" + folder + "') exec \"$@\"", "sh"));
        try (RealTerminal terminal = new RealTerminal(home, Map.of("LC_ALL", "C"), command)) {
            terminal.await(
                    "an exit",
                    () -> !terminal.process.isAlive()
                            && terminal.screen.output().endsWith("\n"));
            assertThat(terminal.screen.output()).hasLineCount(1).contains(complaint);
            assertThat(terminal.process.exitValue()).isEqualTo(1);
        }
    }

    /** The launcher hides what it prints, so a fault in it would show only as a slower start. */
    @Test
    void theRehearsalRunsToItsEnd() throws Exception {
        List<String> command = new ArrayList<>(RealTerminal.game(home.toString()));
        command.set(command.indexOf(Main.class.getName()), Rehearsal.class.getName());
        Path said = home.resolve("said");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(said)).isZero();
    }
}
