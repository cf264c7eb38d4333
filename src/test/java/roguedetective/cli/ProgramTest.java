package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.casefile.Rank;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;
import roguedetective.support.Run;

class ProgramTest {
    @TempDir
    Path home;

    private Run run(String input, String... arguments) {
        return Runs.piped(home, input, arguments);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void solvePipedIntoPlainConvictsAndItsAccusationAloneNeverDoes(Rank rank) {
        for (int seed = 1; seed <= Cases.sample(10, 2000); seed++) {
            String[] which = {"--seed", "" + seed, "--rank", English.key(rank)};
            String script = run(
                            "",
                            Stream.concat(Stream.of("solve"), Stream.of(which)).toArray(String[]::new))
                    .out();
            String[] plain =
                    Stream.concat(Stream.of("--plain"), Stream.of(which)).toArray(String[]::new);
            assertThat(run(
                                    script.lines()
                                            .filter(line -> line.startsWith("accuse"))
                                            .findFirst()
                                            .orElseThrow(),
                                    plain)
                            .out())
                    .doesNotContain("Verdict: convicted");
            Run played = run(script, plain);
            assertThat(played.lastLine()).as("seed %d", seed).isEqualTo("Verdict: convicted");
            assertThat(played.out())
                    .doesNotContain("\u001b", "not proved")
                    .contains("THE EVENING", "THE PROOF", "SECRETS");
        }
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void aSurveyFindsEveryCaseWonAndOwnsUpToTheTell(Rank rank) {
        JsonObject figures = JsonParser.parseString(run("", "survey", "--seeds", "1..150", "--rank", English.key(rank))
                        .out())
                .getAsJsonObject();
        assertThat(List.of("cases", "provable", "needs_rank", "bot_convicted", "bot_struck_no_blow"))
                .allSatisfy(name ->
                        assertThat(figures.get(name).getAsInt()).as(name).isEqualTo(150));
        assertThat(figures.get("deadline_minutes").getAsDouble())
                .isBetween(
                        figures.get("deadline_minutes_wanted").getAsDouble() - 60,
                        figures.get("deadline_minutes_wanted").getAsDouble() + 60);
        assertThat(figures.keySet()).contains("generate_ms_p50", "generate_ms_p99");
        assertThat(figures.getAsJsonObject("tells")
                        .get("lone_liar_with_means_and_motive")
                        .getAsDouble())
                .isGreaterThan(0.5);
        assertThat(figures.get("proof_outlines").getAsInt())
                .isBetween(2, figures.get("proof_shapes").getAsInt() - 1);
        if (rank != Rank.CONSTABLE) {
            assertThat(figures.getAsJsonObject("shortcuts").asMap())
                    .hasSizeGreaterThan(15)
                    .allSatisfy((name, share) ->
                            assertThat(share.getAsDouble()).as(name).isLessThanOrEqualTo(0.4));
            assertThat(figures.get("proof_shapes").getAsInt()).isGreaterThanOrEqualTo(50);
            assertThat(figures.get("commonest_shape").getAsDouble()).isLessThanOrEqualTo(0.1);
        }
    }

    @Test
    void recklessnessLosesAboutHalfAndTheBotCompletesCareers() {
        assertThat(JsonParser.parseString(run("", "survey", "--rank", "superintendent", "--reckless")
                                .out())
                        .getAsJsonObject()
                        .get("reckless_lost")
                        .getAsInt())
                .isBetween(30, 70);
        assertThat(run("", "survey", "--careers", "--seeds", "1..5").out())
                .contains("\"retired\": 5", "\"failed_cases\": 0");
    }

    @Test
    void revealGivesTheTruthWhateverTheLocale() {
        String usual = run("", "reveal", "--seed", "Irish  TITLE", "--rank", "INSPECTOR")
                .out();
        assertThat(JsonParser.parseString(usual).getAsJsonObject().keySet())
                .contains("truth", "evening", "clues", "proof");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(run("", "reveal", "--seed=irish title", "--rank", "Inspector")
                            .out())
                    .isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--plian | 2 | Did you mean --plain?",
                "slove | 2 | Did you mean solve?",
                "--rank sargent | 2 | Did you mean sergeant?",
                "--seed | 2 | --seed",
                "solve | 2 | needs a --case, a --seed",
                "export | 2 | needs a --case or a --seed",
                "--file a --rank sergeant | 2 | cannot be used together",
                "reveal --seed 1 --seeds 1..2 | 2 | cannot be used together",
                "--file pom.xml | 2 | not valid JSON",
                "--daily --seed 1 | 2 | cannot be used together",
                "survey --seeds 9..1 | 2 | a range",
                "--theme drak | 2 | Did you mean dark?",
                "--cast nowhere.txt | 2 | no such file",
                "--plain --continue | 1 | no unfinished case",
                "--seed 1 | 1 | use --plain"
            })
    void aWrongCallGetsOneClearLineAndLeavesNoSave(String arguments, int status, String complaint) {
        Run run = run("", arguments.split(" ", -1));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).hasLineCount(1).contains(complaint);
        assertThat(home.resolve("cases")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--plain",
                "--seed 1 --rank sergeant --ascii",
                "--theme dark --continue --no-mouse",
                "--cast a --assets b --window --font-size 9"
            })
    void theQuickReadingOfFlagsAgreesWithPicocli(String line) {
        assertThat(Flags.plain(line.split(" ", -1))).contains(Usage.parse(line.split(" ", -1)));
    }

    @Test
    void theManPageAndTheCompletionKnowEveryFlag() throws IOException {
        String man = Files.readString(Path.of("src/dist/share/man/man6/rogue-detective.6"))
                .replace("\\-", "-");
        String completion = Files.readString(Path.of("src/dist/share/bash-completion/completions/rogue-detective"));
        assertThat(List.of(
                        man,
                        completion,
                        run("", "--help").out() + run("", "survey", "--help").out()))
                .allSatisfy(text -> assertThat(text)
                        .contains(Lists.map(List.of(Flag.values()), Flag::spelling))
                        .contains("solve", "reveal", "export", "survey", "bench"));
    }

    @Test
    void anInternalErrorKeepsTheLastGoodSaveAndSaysWhereTheReportIs() throws IOException {
        run("wait 10\n", "--plain", "--seed", "1");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream broken = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int from, int length) {
                throw new IllegalStateException("a bug");
            }
        };
        assertThat(new Program(new Shell(
                                broken,
                                OutputStream.nullOutputStream(),
                                err,
                                Map.of("ROGUE_DETECTIVE_HOME", home.toString()),
                                stream -> false))
                        .run("--plain", "--seed", "1"))
                .isEqualTo(1);
        Matcher report = Pattern.compile("A report is in (.*)\\.\n").matcher(err.toString(StandardCharsets.UTF_8));
        assertThat(report.find()).isTrue();
        assertThat(Files.readString(Path.of(report.group(1)))).contains("seed 1, rank constable", "a bug");
        assertThat(run("", "--plain", "--continue").out()).contains("Mon 08:10");
    }

    @Test
    void aCareerGoesOnFromOneRunToTheNextAndEndsInANotice() {
        assertThat(run("give up\n", "--plain", "--career", "--seed", "x").out())
                .contains("One more failure will end it.");
        Run second = run("9\n3\nkit\ngive up\n", "--plain", "--career");
        assertThat(second.out()).contains("Choose one reward", "Sergeant, seed x case 2", "Health 22/22", "NOTICE.");
        assertThat(second.lastLine()).isEqualTo("Verdict: unsolved");
        assertThat(home.resolve("scores.jsonl")).content().contains("dismissed");
    }

    @Test
    void aCastWithAccentsWideCharactersAndSharedNamesCanBePlayed() throws IOException {
        String cast = Files.writeString(
                        home.resolve("cast.txt"), "Zoë, she\n王小明, he\nAnn Lee\nAnn Roe\nAnn\nAn\nWill O'Neil\nMark\n")
                .toString();
        for (String seed : List.of("1", "2", "3", "4", "5", "6")) {
            Run played = run(
                    run("", "solve", "--seed", seed, "--cast", cast, "--rank", "sergeant")
                            .out(),
                    "--plain",
                    "--seed",
                    seed,
                    "--cast",
                    cast,
                    "--rank",
                    "sergeant");
            assertThat(played.out()).contains("王小明", "Zoë").endsWith("Verdict: convicted\n");
        }
    }

    @Test
    void aProofThatLeansOnAResetWatchIsAnsweredByTheDefence() throws IOException {
        String script = Files.readString(ReleaseTest.PINNED.resolve("scripts/superintendent-42.txt"))
                .replaceAll("citing .*", "citing 5 6 11 22 25 34 83 93");
        Run played = run(script, "--plain", "--seed", "42", "--rank", "superintendent");
        assertThat(played.out())
                .containsSubsequence("the defence rises", "calls the doctor against entry", "Opportunity: not proved");
        assertThat(played.lastLine()).isEqualTo("Verdict: acquitted");
    }

    @Test
    void aPipedScriptIsNeverAskedAnythingAndSaveDoesNotEndIt() {
        Run played = run("hint\nsave\nwait until 2\ngive up\n", "--plain", "--seed", "1");
        assertThat(played.out())
                .containsSubsequence("Hint 1", "Saved.", "Tue 02:00")
                .doesNotContain("yes or no");
        assertThat(played.lastLine()).isEqualTo("Verdict: unsolved");
    }
}
