package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import roguedetective.support.Emulator;

/** A program run on a real pseudo-terminal, as its controlling terminal. */
final class RealTerminal implements AutoCloseable {
    final Emulator screen = new Emulator(80, 24);
    final Process process;
    private final JniNativePty pty;
    private final String modesAtStart;
    private final Thread reader = new Thread(this::pump);
    private volatile boolean reading = true;

    RealTerminal(Path home, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        pty = (JniNativePty) new JniTerminalProvider().open(new Attributes(), Size.of(80, 24));
        File tty = new File(pty.getName());
        new ProcessBuilder("stty", "sane", "38400").redirectInput(tty).start().waitFor();
        modesAtStart = pty.getAttr().toString();
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("setsid", "--ctty"), command.stream())
                        .toList())
                .redirectInput(tty)
                .redirectOutput(tty)
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "TERM",
                        "xterm-256color",
                        "LANG",
                        "C.UTF-8",
                        "ROGUE_DETECTIVE_HOME",
                        home.toString(),
                        "HOME",
                        home.toString()));
        builder.environment().putAll(environment);
        process = builder.start();
        reader.start();
    }

    static List<String> game(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                System.getProperty("java.home") + "/bin/java",
                                "-XX:TieredStopAtLevel=1",
                                "-XX:-UsePerfData",
                                "--enable-native-access=ALL-UNNAMED",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(arguments))
                .toList();
    }

    /** It polls, because a thread blocked in a read would keep the terminal from hanging up. */
    private void pump() {
        try {
            InputStream in = pty.getMasterInput();
            byte[] buffer = new byte[65536];
            while (reading) {
                screen.write(buffer, 0, in.read(buffer, 0, Math.min(buffer.length, in.available())));
                Thread.sleep(2);
            }
        } catch (IOException | InterruptedException closed) {
            reading = false;
        }
    }

    void send(String keys) throws IOException {
        pty.getMasterOutput().write(keys.getBytes(StandardCharsets.UTF_8));
    }

    void resize(int columns, int rows) throws IOException {
        screen.resize(columns, rows);
        pty.setSize(Size.of(columns, rows));
    }

    void await(String what, BooleanSupplier holds) throws InterruptedException {
        // Not asked again once it has held, or it might catch the next frame half read.
        for (int waited = 0; !holds.getAsBoolean(); waited++) {
            assertThat(waited).as("%s%n%s", what, screen.text()).isLessThan(2000);
            Thread.sleep(10);
        }
    }

    void awaitText(String text) throws InterruptedException {
        await(text, () -> screen.text().contains(text));
    }

    boolean hasLeftTheAlternateScreen() {
        return screen.output().lastIndexOf("\u001b[?1049l") > screen.output().lastIndexOf("\u001b[?1049h");
    }

    void assertEndedAndRestored() throws IOException, InterruptedException {
        await("an exit", () -> !process.isAlive() && hasLeftTheAlternateScreen());
        assertThat(process.exitValue()).isZero();
        assertThat(screen.output()).endsWith("\u001b[?1049l").doesNotContain("WARNING");
        assertThat(pty.getAttr().toString()).isEqualTo(modesAtStart);
    }

    void hangUp() throws IOException, InterruptedException {
        if (reader.isAlive()) {
            reading = false;
            reader.join();
            pty.close();
        }
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        try {
            hangUp();
        } catch (InterruptedException fault) {
            throw new IOException(fault);
        }
    }
}
