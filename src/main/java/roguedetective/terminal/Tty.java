package roguedetective.terminal;

import com.googlecode.lanterna.TerminalSize;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;
import roguedetective.content.BadInput;

/** The real terminal, through JLine: raw mode, its size, and the signals that a curses program answers. */
public final class Tty implements Device {
    private static final int LARGEST = 2000;
    private static final String NO_TERMINAL =
            "The full-screen game needs a terminal that can move its cursor; use --plain to play by typed lines.";

    private final Terminal line;
    private final Attributes cooked;
    private final AnsiTerminal terminal;
    private final Capabilities capabilities;
    private final Keyboard keyboard = new Keyboard();
    private final boolean windows = System.getProperty("os.name").startsWith("Windows");
    private TerminalSize size = new TerminalSize(80, 24);

    private Tty(Terminal line, Map<String, String> environment) {
        this.line = line;
        capabilities = Capabilities.of(environment);
        cooked = line.getAttributes();
        // On Unix the descriptors are used directly, since JLine's own reader polls.
        terminal = new AnsiTerminal(
                windows ? line.output() : new FileOutputStream(FileDescriptor.out), this::measure, this::restore);
    }

    /** Leaves the terminal as it is until {@link #begin}, so that a message can still be printed plainly. */
    public static Tty open(Map<String, String> environment) {
        if (environment.getOrDefault("TERM", "").equals("dumb")) {
            throw new BadInput(NO_TERMINAL);
        }
        try {
            // The type is fixed because no capability is ever looked up, and an unknown one would cost a call to
            // infocmp.
            Terminal line = TerminalBuilder.builder()
                    .system(true)
                    .provider("jni")
                    .type("ansi")
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .dumb(false)
                    .devTty(false)
                    .graphemeCluster(false)
                    .nativeSignals(false)
                    .build();
            return new Tty(line, environment);
        } catch (IOException | IllegalStateException fault) {
            throw new BadInput(NO_TERMINAL, fault);
        }
    }

    public static boolean isAttached(String stream) {
        try {
            return org.jline.terminal.spi.TerminalProvider.load("jni")
                    .isSystemStream(org.jline.terminal.spi.SystemStream.valueOf(stream));
        } catch (IOException | LinkageError noNativeLibrary) {
            return false;
        }
    }

    @Override
    public void begin() {
        makeRaw();
        for (String signal : List.of("INT", "TERM", "HUP")) {
            Signals.register(signal, () -> keyboard.post(Key.CLOSE));
        }
        Signals.register("WINCH", () -> keyboard.post(Key.of("Resize")));
        line.handle(Terminal.Signal.WINCH, signal -> keyboard.post(Key.of("Resize")));
        Signals.register("CONT", () -> keyboard.post(Key.of("Ctrl+L")));
        catchStop();
        Thread reader = new Thread(this::pump, "keyboard");
        reader.setDaemon(true);
        reader.start();
    }

    private void catchStop() {
        Signals.register("TSTP", () -> keyboard.post(Key.of("Ctrl+Z")));
    }

    private void makeRaw() {
        Attributes raw = new Attributes(cooked);
        raw.setLocalFlags(
                EnumSet.of(
                        Attributes.LocalFlag.ICANON,
                        Attributes.LocalFlag.ECHO,
                        Attributes.LocalFlag.IEXTEN,
                        Attributes.LocalFlag.ISIG),
                false);
        raw.setInputFlags(
                EnumSet.of(
                        Attributes.InputFlag.IXON,
                        Attributes.InputFlag.ICRNL,
                        Attributes.InputFlag.INLCR,
                        Attributes.InputFlag.ISTRIP),
                false);
        raw.setControlChar(Attributes.ControlChar.VMIN, 1);
        raw.setControlChar(Attributes.ControlChar.VTIME, 0);
        line.setAttributes(raw);
    }

    private void restore() throws IOException {
        try {
            line.setAttributes(cooked);
        } catch (IOError | UncheckedIOException hungUp) {
            throw new IOException(hungUp);
        }
    }

    private void pump() {
        try {
            InputStream in = windows ? line.input() : new FileInputStream(FileDescriptor.in);
            byte[] buffer = new byte[1024];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (count > 0) {
                    keyboard.post(Arrays.copyOf(buffer, count));
                }
            }
        } catch (IOException hungUp) {
            // The same as the end of input.
        }
        keyboard.post(Key.CLOSE);
    }

    /** A serial line may know no size, and a terminal that has hung up keeps its last. */
    private TerminalSize measure() {
        try {
            Size now = line.getSize();
            if (now.getColumns() > 0 && now.getRows() > 0) {
                size = new TerminalSize(Math.min(LARGEST, now.getColumns()), Math.min(LARGEST, now.getRows()));
            }
        } catch (IOError | UncheckedIOException hungUp) {
            keyboard.post(Key.CLOSE);
        }
        return size;
    }

    @Override
    public void suspend() throws IOException {
        if (windows) {
            return;
        }
        terminal.exitPrivateMode();
        restore();
        Signals.registerDefault("TSTP");
        try {
            // Java cannot signal itself. The whole process group stops, as it would for the key on a cooked terminal.
            new ProcessBuilder("/bin/sh", "-c", "kill -TSTP 0").start().waitFor();
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
        catchStop();
        reclaim();
    }

    @Override
    public void reclaim() {
        makeRaw();
        terminal.enterPrivateMode();
        terminal.getTerminalSize();
    }

    @Override
    public void setMouse(boolean on) {
        terminal.setMouse(on);
    }

    @Override
    public com.googlecode.lanterna.terminal.Terminal terminal() {
        return terminal;
    }

    @Override
    public Keyboard keyboard() {
        return keyboard;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }
}
