package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jline.fakes.Kernel32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.grid.Point;
import roguedetective.support.Emulator;

/** JLine's real Windows classes, over a fake Kernel32, in a Java that is told it is on Windows. */
@EnabledOnOs(OS.LINUX)
class WindowsTest {
    @TempDir
    Path folder;

    private Process game;

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // Java learns how to start programs from the system's name, and must do so while that is true.
        new ProcessBuilder("true").start().waitFor();
        System.setProperty("os.name", "Windows 11");
        Main.main(arguments);
    }

    /** The fakes' package has a name as long as JLine's, so that their classes can be moved into it byte for byte. */
    private Path fakes() throws IOException {
        Path from = Path.of(
                        Kernel32.class.getResource("Kernel32.class").getPath().replace("%20", " "))
                .getParent();
        Path to = Files.createDirectories(folder.resolve("fakes/org/jline/nativ"));
        try (Stream<Path> classes = Files.list(from)) {
            for (Path file : classes.toList()) {
                Files.writeString(
                        to.resolve(file.getFileName()),
                        Files.readString(file, StandardCharsets.ISO_8859_1)
                                .replace("org/jline/fakes", "org/jline/nativ"),
                        StandardCharsets.ISO_8859_1);
            }
        }
        return folder.resolve("fakes");
    }

    private void start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-Dline.separator=\r\n",
                // What Java 19 and later set on such a console.
                "-Dstdout.encoding=IBM437",
                "-Dstderr.encoding=IBM437",
                "-Dstdin.encoding=IBM437",
                "-cp",
                fakes() + File.pathSeparator + System.getProperty("java.class.path"),
                WindowsTest.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("bytes").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of("SystemRoot", "C:\\Windows", "APPDATA", folder.toString(), "LC_ALL", "C.UTF-8"));
        Files.createFile(folder.resolve("console"));
        game = builder.start();
    }

    @AfterEach
    void stop() {
        game.destroyForcibly().onExit().join();
    }

    private void type(String keys) throws IOException {
        game.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        game.getOutputStream().flush();
    }

    private Emulator await(Predicate<Emulator> holds) throws IOException, InterruptedException {
        for (int waited = 0; ; waited++) {
            Emulator screen = new Emulator(80, 24);
            screen.write(Files.readAllBytes(folder.resolve("console")));
            if (holds.test(screen)) {
                return screen;
            }
            assertThat(waited)
                    .as("%s%s", screen.text(), Files.readString(folder.resolve("bytes")))
                    .isLessThan(600);
            Thread.sleep(50);
        }
    }

    /** Bytes on standard output would have been read by the code page. */
    private void assertEndsHavingWrittenOnlyCharacters(int status) throws InterruptedException {
        assertThat(game.waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(folder.resolve("bytes")).isEmptyFile();
        assertThat(game.exitValue()).isEqualTo(status);
    }

    @Test
    void theMapIsDrawnInItsOwnGlyphsAndTheMouseWalks() throws Exception {
        start("--seed", "1");
        Emulator screen = await(each -> each.text().contains("? help") && each.isCursorOnThePlayer());
        assertThat(screen.text()).contains("──┴──", "♣", "···");
        Point goal = screen.cursor().plus(4, 0);
        type("\1" + (char) goal.x() + (char) goal.y());
        await(each -> each.cursor().equals(goal) && each.isCursorOnThePlayer());
        type("cnZoë 王\r");
        await(each -> each.text().contains("Your note: Zoë 王"));
        type("qq");
        assertEndsHavingWrittenOnlyCharacters(0);
        assertThat(Files.readAllLines(folder.resolve("mode"))).last().isEqualTo("" + Kernel32.USUAL_INPUT_MODE);
    }

    @Test
    void plainModeReadsAndWritesAnyName() throws Exception {
        start(
                "--plain",
                "--seed",
                "1",
                "--cast",
                Files.writeString(folder.resolve("cast"), "Иван, he").toString());
        await(each -> each.text().contains("\n>"));
        type("note иван: Zoë\rx иван\r");
        await(each -> each.output().matches("(?s).*Иван, \\d+.*Zoë.*"));
        type("quit\r");
        assertEndsHavingWrittenOnlyCharacters(0);
    }

    @Test
    void soDoesAComplaint() throws Exception {
        start("--rank", "Иван");
        assertEndsHavingWrittenOnlyCharacters(2);
        assertThat(folder.resolve("console")).content(StandardCharsets.UTF_8).contains("There is no rank \"Иван\"");
    }
}
