package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import roguedetective.casefile.Rank;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.play.known.View;
import roguedetective.store.CaseStore;
import roguedetective.support.Cases;
import roguedetective.support.Facts;
import roguedetective.support.Run;

/** What release 0.1.0 dealt and obeyed. The fixtures were recorded from it, and are never recorded again. */
class ReleaseTest {
    static final Path PINNED = Path.of("src/test/resources/release-1");

    @TempDir
    Path scratch;

    /** A line for each game: the names of its scripts, a bar, and its flags. */
    static List<String> games() throws IOException {
        return Files.readAllLines(PINNED.resolve("games.txt"));
    }

    static String[] flags(String game) {
        return English.split("--plain " + game.substring(game.indexOf('|') + 1)).toArray(String[]::new);
    }

    static List<String> scripts(String game) {
        return English.split(game.substring(0, game.indexOf('|')));
    }

    @ParameterizedTest
    @MethodSource("games")
    void aScriptStillConvictsWithTheSameEntryNumbers(String game) throws IOException {
        Path home = Files.createDirectory(scratch.resolve("home"));
        for (String name : scripts(game)) {
            String script = Files.readString(PINNED.resolve("scripts/" + name + ".txt"));
            assertThat(beforeAccusing(copy(home, scratch.resolve(name)), script, flags(game)))
                    .as(name)
                    .isEqualTo(Files.readAllLines(PINNED.resolve("scripts/" + name + ".entries")));
            Run played = Runs.piped(home, script, flags(game));
            assertThat(played.lastLine()).as(name).isEqualTo("Verdict: convicted");
            assertThat(played.out()).as(name).contains("with a confession");
        }
    }

    /** The clock and the casebook, once everything but the accusation has been typed. */
    static List<String> beforeAccusing(Path home, String script, String[] flags) {
        Runs.piped(home, script.substring(0, script.lastIndexOf("\naccuse ") + 1), flags);
        CaseStore store = Cases.store(home);
        View view = store.resume(store.unfinished().get(0)).game().view();
        store.close();
        List<String> lines = Lists.map(view.casebook().entries(), Facts::of);
        lines.add(0, view.time().dayAndTime());
        return lines;
    }

    @Test
    void eachSeedStillDealsTheSameFacts() throws IOException {
        assertThat(Files.readAllLines(PINNED.resolve("deals.txt"))).hasSize(800).allSatisfy(line -> {
            List<String> words = English.split(line);
            Rank rank = Rank.valueOf(words.get(0).toUpperCase(Locale.ROOT));
            assertThat(Facts.digest(Cases.of(Integer.parseInt(words.get(1)), rank)))
                    .as("%s %s: map, people, murder, evening, clues", words.get(0), words.get(1))
                    .isEqualTo(String.join(" ", words.subList(2, words.size())));
        });
    }

    /** A writer starts from a copy of the assets, so no key or slot of theirs may be dropped, nor a new slot required. */
    @Test
    void theReleasesOwnAssetsStillServeAsAnOverlay() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(PINNED.resolve("assets.zip"))) {
            Path assets = copy(zip.getPath("assets"), scratch.resolve("assets"));
            Run played = Runs.piped(
                    scratch,
                    Files.readString(PINNED.resolve("scripts/superintendent-31.txt")),
                    flags("| --seed 31 --rank superintendent --assets " + assets));
            assertThat(played.err()).isEmpty();
            assertThat(played.lastLine()).isEqualTo("Verdict: convicted");
        }
    }

    static Path copy(Path folder, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(folder.relativize(file).toString()));
            }
        }
        return to;
    }
}
