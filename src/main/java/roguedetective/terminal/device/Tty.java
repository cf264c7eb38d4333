package roguedetective.terminal.device;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.utils.Signals;
import roguedetective.content.BadInput;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.key.Keyboard;
import roguedetective.terminal.paint.Capabilities;

/** The real terminal: raw mode, its size, and the signals that a curses program answers. */
public final class Tty implements Device {
    private static final int WIDEST = 1000;
    private static final int TALLEST = 500;
    private static final String NO_TERMINAL =
            "The full-screen game needs a terminal that can move its cursor; use --plain to play by typed lines.";

    private final TtyDriver driver;
    private final Attributes cooked;
    private final AnsiTerminal terminal;
    private final Capabilities capabilities;
    private final boolean tintable;
    private final Keyboard keyboard = new Keyboard();
    private TerminalSize size = new TerminalSize(80, 24);

    private Tty(TtyDriver driver, Map<String, String> environment) throws IOException {
        this.driver = driver;
        capabilities = Capabilities.of(environment);
        // The system consoles print such a request, or hang on it, and their cursor takes the cell's colour anyway.
        tintable = !environment.getOrDefault("TERM", "").startsWith("linux")
                && !environment.getOrDefault("TERM", "").startsWith("cons");
        cooked = driver.modes();
        terminal = new AnsiTerminal(driver.output(), this::measure, () -> {
            keyboard.outwaitPosition();
            driver.release(cooked);
        });
        for (String signal : List.of("INT", "TERM", "HUP")) {
            on(signal, Key.CLOSE);
        }
        on("WINCH", Key.of("Resize"));
        on("CONT", Key.of("Ctrl+L"));
        on("TSTP", Key.of("Ctrl+Z"));
    }

    /** Leaves the terminal as it is until {@link #begin}, so that a message can still be printed plainly. */
    public static Tty open(Map<String, String> environment) {
        NativeLibrary.fault().ifPresent(fault -> {
            throw new BadInput(fault);
        });
        try {
            if (environment.getOrDefault("TERM", "").equals("dumb")
                    || !StandardStreams.isTerminal("Input")
                    || !StandardStreams.isTerminal("Output")) {
                throw new BadInput(NO_TERMINAL);
            }
            return new Tty(TtyDriver.open(), environment);
        } catch (IOException | IllegalStateException fault) {
            throw new BadInput(NO_TERMINAL, fault);
        }
    }

    /** Goes through the motions on a terminal that nobody is at, so that the classes for a real one are loaded. */
    public static void rehearse() throws IOException {
        new Tty(TtyDriver.spare(), Map.of()).begin();
    }

    @Override
    public void begin() throws IOException {
        makeRaw();
        driver.onResize(() -> keyboard.post(Key.of("Resize")));
        Thread reader = new Thread(this::pump, "keyboard");
        reader.setDaemon(true);
        reader.start();
    }

    /** A signal arrives as a key, and so is answered between turns. */
    private void on(String signal, Key key) {
        Signals.register(signal, () -> keyboard.post(key));
    }

    private void makeRaw() throws IOException {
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
        driver.setModes(raw);
    }

    private void pump() {
        try {
            InputStream in = driver.input();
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
            Size now = driver.size();
            if (now.getColumns() > 0 && now.getRows() > 0) {
                size = new TerminalSize(Math.min(WIDEST, now.getColumns()), Math.min(TALLEST, now.getRows()));
            }
        } catch (IOException | UncheckedIOException hungUp) {
            keyboard.post(Key.CLOSE);
        }
        return size;
    }

    @Override
    public void suspend() throws IOException {
        if (TtyDriver.WINDOWS) {
            return;
        }
        terminal.exitPrivateMode();
        driver.setModes(cooked);
        TtyDriver.stopUntilResumed();
        on("TSTP", Key.of("Ctrl+Z"));
        reclaim();
    }

    @Override
    public void reclaim() throws IOException {
        makeRaw();
        terminal.enterPrivateMode();
    }

    @Override
    public void setMouse(boolean on) {
        terminal.setMouse(on);
        driver.setMouse(on);
    }

    @Override
    public void tintCursor(int rgb) {
        terminal.tintCursor(tintable ? rgb : -1);
    }

    @Override
    public void askWidthOf(String glyphs) {
        terminal.askWidthOf(glyphs);
        keyboard.expectPosition();
    }

    @Override
    public Terminal terminal() {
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
