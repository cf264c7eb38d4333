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
import roguedetective.grid.Lists;
import roguedetective.support.Run;

class CaseFilesTest {
    /** Written by export, and never to be edited or made again. */
    private static final String SAMPLE = "src/test/resources/case-file-1.json";

    @TempDir
    Path home;

    private Run run(String input, String... arguments) {
        return Runs.piped(home, input, arguments);
    }

    @Test
    void aFileOfVersionOnePlaysAsItsSeedDid() throws IOException {
        String script = Files.readString(ReleaseTest.PINNED.resolve("scripts/constable-1.txt"));
        assertThat(ReleaseTest.beforeAccusing(home, script, new String[] {"--plain", "--file", SAMPLE}))
                .isEqualTo(Files.readAllLines(ReleaseTest.PINNED.resolve("scripts/constable-1.entries")));
        assertThat(run(script.substring(script.lastIndexOf("\naccuse ")), "--plain", "--file", SAMPLE)
                        .out())
                .contains("Resumed.")
                .endsWith("Verdict: convicted\n");
    }

    @Test
    void anExportNeedsNeitherItsCastNorItsSeed() throws IOException {
        String cast = Files.writeString(home.resolve("cast.txt"), "Zoë, she\n王小明, he\n")
                .toString();
        String text = run("", "export", "--seed", "7", "--rank", "inspector", "--cast", cast)
                .out();
        String file = Files.writeString(home.resolve("shared.json"), text).toString();

        assertThat(text.chars()).allMatch(unit -> unit == '\n' || (unit >= ' ' && unit <= '~'));
        assertThat(run("", "reveal", "--file", file).out())
                .contains("王小明")
                .isEqualTo(run("", "reveal", "--seed", "7", "--rank", "inspector", "--cast", cast)
                        .out());
        assertThat(run(run("", "solve", "--file", file).out(), "--plain", "--file", file)
                        .lastLine())
                .isEqualTo("Verdict: convicted");
    }

    @Test
    void aCaseFromAFileIsSavedWholeAndApartFromItsSeed() throws IOException {
        Path copy = Files.copy(Path.of(SAMPLE), home.resolve("copy.json"));
        run("wait 10\n", "--plain", "--file", copy.toString());
        Files.delete(copy);
        assertThat(run("", "--plain", "--continue").out()).contains("Mon 08:10");
        assertThat(run("", "--plain", "--seed", "1").out())
                .contains("Mon 08:00")
                .doesNotContain("Resumed");
    }

    @Test
    void aCaseThatNoFileCouldHoldIsRefusedAtExport() throws IOException {
        Path assets = Files.createDirectory(home.resolve("assets"));
        JsonObject names = JsonParser.parseString(Files.readString(Path.of("assets/names.json")))
                .getAsJsonObject();
        names.add("villages", JsonParser.parseString("[\"" + "Llan".repeat(20) + "\"]"));
        Files.writeString(assets.resolve("names.json"), names.toString());
        Run run = run("", "export", "--seed", "1", "--assets", assets.toString());
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("would be refused as a file", "at most 60");
    }

    @Test
    void revealPrintsALineForEachSeed() {
        assertThat(run("", "reveal", "--seeds", "3..5", "--rank", "sergeant")
                        .out()
                        .lines()
                        .map(JsonParser::parseString))
                .containsExactlyElementsOf(Lists.map(
                        List.of("3", "4", "5"),
                        seed -> JsonParser.parseString(run("", "reveal", "--seed", seed, "--rank", "sergeant")
                                .out())));
    }

    @Test
    void theNameOfACommandIsStillASeed() {
        assertThat(run("", "--plain", "--seed", "export").out()).contains("seed export,");
        assertThat(Usage.parse("--seed", "export").value(Flag.SEED)).contains("export");
    }
}
