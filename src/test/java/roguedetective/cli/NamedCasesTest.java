package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.plain.Spelled;
import roguedetective.play.Investigation;
import roguedetective.play.argue.Challenge;
import roguedetective.play.errand.Errand;
import roguedetective.play.values.Event;
import roguedetective.play.values.GameTime;
import roguedetective.scheme.stored.TrickCase;
import roguedetective.store.Seeds;
import roguedetective.support.Cases;
import roguedetective.support.Run;

class NamedCasesTest {
    @TempDir
    Path folder;

    private int homes;

    private Path fresh() {
        return folder.resolve("home" + homes++);
    }

    private Run run(String input, String line) {
        return Runs.piped(fresh(), input, line.split(" ", -1));
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void solvePipedIntoPlainBringsAConfessionAndItsLastLinesAloneNeverConvict(Rank rank) {
        for (int name = 1; name <= Cases.sample(5, 1000); name++) {
            String flags = " --case " + name + " --rank " + English.key(rank);
            String script = run("", "solve" + flags).out();
            Run whole = run(script, "--plain" + flags);
            assertThat(whole.lastLine()).as(flags).isEqualTo("Verdict: convicted");
            assertThat(whole.out())
                    .as(flags)
                    .contains("\nChallenge: upheld\n", "with a confession")
                    .doesNotContain("Challenge: refused", "that you know of", "Which do you mean");
            assertThat(run(
                                    script.substring(script.indexOf("accuse ")) + "answer 1\n".repeat(3) + "pass\n",
                                    "--plain" + flags)
                            .lastLine())
                    .as(flags)
                    .isEqualTo("Verdict: acquitted");
        }
    }

    @Test
    void aCaseResumedBeforeEveryLineEndsJustAsOnePlayedStraightThrough() {
        String flags = " --case 2 --rank superintendent";
        // The hour that a refusal costs changes who is met where, so the rest is played after it.
        Investigation game = Investigation.single(Cases.named(2, Rank.SUPERINTENDENT), true, Cases.ASSETS);
        game.perform(new Challenge(1, List.of(1)));
        String script = "challenge 1 citing 1\n"
                + String.join("\n", Lists.map(new Bot(game).play(), errand -> Spelled.line(errand, game.view())))
                + "\n";
        String straight = run(script, "--plain" + flags).out();
        Path home = fresh();
        StringBuilder piecemeal = new StringBuilder();
        script.lines().forEach(line -> {
            String out = Runs.piped(home, line + "\n", ("--plain" + flags).split(" ", -1))
                    .out();
            piecemeal.append(out.substring(out.indexOf("> " + line)).replace("The case is saved.\n", ""));
        });
        assertThat(piecemeal.toString().replaceAll("report is in .*", ""))
                .isEqualTo(straight.substring(straight.indexOf("> "))
                        .replaceAll("report is in .*|The case is saved.\n", ""))
                .contains("Challenge: refused", "Challenge: upheld", "\nCite ");
    }

    @Test
    void aRefusedChallengeCostsAnHourAndAfterThreeOnlyANewEntryIsHeard() {
        String out = run(
                        "challenge 1 citing 1\n".repeat(4)
                                + "status\nchallenge 1 citing 2\nstatus\nchallenge 9 citing 1\nchallenge 1 citing 99\nchallenge 1\n",
                        "--plain --case 1")
                .out();
        assertThat(out.lines().filter("Challenge: refused"::equals)).hasSize(5);
        assertThat(out)
                .containsSubsequence(
                        "something new",
                        "Mon 11:00. The inquest",
                        "Mon 12:00. The inquest",
                        "numbered 1 to 5",
                        "no entry 99",
                        "Say which assumption");
    }

    @Test
    void aChallengeOnWhatAnInnocentLeftBehindIsFree() {
        TrickCase dealt = (TrickCase) Cases.named(1, Rank.SERGEANT).original().stored();
        Traces.Leaving left = Lists.map(dealt.clues(), clue -> clue.evidence().claim()).stream()
                .filter(Traces.Leaving.class::isInstance)
                .map(Traces.Leaving.class::cast)
                .filter(each -> !dealt.solution().broken().contains(each.doubted()))
                .findFirst()
                .orElseThrow();
        Investigation game = Investigation.single(Cases.named(1, Rank.SERGEANT), false, Cases.ASSETS);
        Cases.run(game, new Errand.Comb(dealt.bodyFound()));
        Entry entry = Lists.first(
                        game.view().casebook().entries(), each -> each.fact().mentions(left.thing()))
                .orElseThrow();
        GameTime before = game.view().time();
        assertThat(Lists.map(
                        game.perform(new Challenge(
                                dealt.scenario().assumptions().indexOf(left.doubted()) + 1, List.of(entry.number()))),
                        Event::text))
                .endsWith("Challenge: refused");
        assertThat(game.view().time()).isEqualTo(before);
        assertThat(game.view().refusals()).isZero();
    }

    @Test
    void aWrongBlankConvictsWithoutAConfessionAndThreeWrongAnswersLoseTheRoom() {
        String script = run("", "solve --case 1").out();
        String wrongBlank = script.replaceFirst("answer 1\n", "answer X\n").equals(script)
                ? script.replaceFirst("answer \\d", "answer 1")
                : script.replaceFirst("answer 1\n", "answer 2\n");
        assertThat(run(wrongBlank, "--plain --case 1").out())
                .contains("The charge was wrong as to", "Verdict: convicted")
                .doesNotContain("with a confession");
        Run lost = run(
                script.substring(0, script.indexOf("cite ")) + "go church\ncite 1\ncite 1\ncite 1\n",
                "--plain --case 1");
        assertThat(lost.out())
                .containsSubsequence(
                        "no going back",
                        "I don't hear",
                        "Somebody coughs",
                        "one more miss",
                        "You did not rule out",
                        "Verdict: acquitted");
    }

    @Test
    void hintsAloneLeadThroughThreeStepsToTheChallenge() {
        String script = run("", "solve --case 1 --rank sergeant").out();
        String challenge = script.lines()
                .filter(line -> line.startsWith("challenge"))
                .findFirst()
                .orElseThrow();
        assertThat(run(
                                script.substring(0, script.indexOf(challenge)) + "hint\nhint\nhint\n",
                                "--plain --case 1 --rank sergeant")
                        .out())
                .containsSubsequence(
                        "Hint 1 of 3",
                        "Hint 2 of 3",
                        "Hint 3 of 3: Challenge assumption "
                                + English.split(challenge).get(1));
    }

    @Test
    void anExportedCaseWithACastAndAssetsPlaysFromItsFile() throws IOException {
        Path cast = Files.writeString(folder.resolve("cast.txt"), "Zoë Quine, they\nMax Power, he\n");
        Path assets = Files.createDirectories(folder.resolve("mine/cases"));
        Files.writeString(assets.resolve("entries.json"), "{\"doctor\": \"Dead from {from} to {to}, by gum.\"}");
        Path file = Files.writeString(
                folder.resolve("case.json"),
                run("", "export --case 4 --rank inspector --cast " + cast + " --assets " + assets.getParent())
                        .out());
        Run played = run(
                "casebook\npeople\n"
                        + run("", "solve --no-danger --file " + file).out(),
                "--plain --no-danger --file " + file);
        assertThat(played.out()).contains("by gum", "Zoë Quine", "Verdict: convicted");
    }

    @Test
    void aFileWhoseCluesDoNotProveItsAnswerIsRefused() throws IOException {
        JsonObject json =
                JsonParser.parseString(run("", "export --case 4").out()).getAsJsonObject();
        JsonObject solution = json.getAsJsonObject("case").getAsJsonObject("solution");
        solution.addProperty("killer", (solution.get("killer").getAsInt() + 1) % 5);
        Run refused = run("", "--plain --file " + Files.writeString(folder.resolve("case.json"), json.toString()));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("do not prove");
    }

    @Test
    void aNameAndASeedAreDifferentCasesAndAStartWithNeitherIsByName() {
        Path home = fresh();
        Runs.piped(home, "wait 5\n", "--plain", "--seed", "1");
        assertThat(Runs.piped(home, "", "--plain", "--case", "1").out())
                .contains("case 1, edition")
                .doesNotContain("Resumed");
        assertThat(run("theory\n", "--plain").out()).contains("\n5. ");
        assertThat(run("", "--plain --case today").out()).contains("case " + Seeds.daily());
        assertThat(run("", "--case 1 --seed 1").err()).contains("cannot be used together");
    }

    @Test
    void revealGivesTheOpeningTheTheoryAndTheTrickOnALineACase() {
        List<JsonObject> cases = run("", "reveal --cases 1..3 --rank superintendent")
                .out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
        assertThat(cases).hasSize(3).allSatisfy(each -> {
            assertThat(each.keySet())
                    .contains(
                            "seed",
                            "rank",
                            "edition",
                            "village",
                            "suspects",
                            "opening",
                            "theory",
                            "truth",
                            "evening",
                            "clues",
                            "proof");
            assertThat(each.getAsJsonArray("theory"))
                    .filteredOn(tenet -> !tenet.getAsJsonObject().get("true").getAsBoolean())
                    .hasSize(2);
            assertThat(each.getAsJsonObject("truth").getAsJsonArray("tricks")).isNotEmpty();
        });
    }

    @Test
    void aWritersSingleWeaponIsUsedOrTheAssetsAreRefusedWithACause() throws IOException {
        Path assets = Files.createDirectories(folder.resolve("mine/cases"));
        Files.writeString(
                assets.resolve("crimes.json"),
                "{\"weapons\": [{\"thing\": \"marrow\", \"sort\": \"blow\", \"for\": [\"villa\"], \"body\": \"{victim} lies {place.at}, felled by a marrow.\", \"rigged\": \"hung the marrow up\"}]}");
        assertThat(run("casebook\n", "--plain --case 1 --assets " + assets.getParent())
                        .out())
                .contains("felled by a marrow");
        Files.writeString(
                assets.resolve("crimes.json"),
                Files.readString(assets.resolve("crimes.json")).replace("villa", "moon"));
        Run refused = run("", "--plain --case 1 --assets " + assets.getParent());
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("No fair case");
    }
}
