package roguedetective.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import roguedetective.grid.Point;

/**
 * Owns the Lanterna screen: sets it up, shows frames on it, and puts the terminal back on every way
 * out. It finds the changed cells itself, because TerminalScreen asks every cell its width on every
 * refresh, which was more than half the time of a step.
 */
public final class Display implements AutoCloseable {
    /** A line, a dot and a tree: terminals set up for East Asian text draw some or all of them wide. */
    private static final String AMBIGUOUS = "─·♣";

    private final Device device;
    private final Terminal terminal;
    private Theme theme;
    private boolean ascii;
    private Canvas canvas = new Canvas(0, 0, Canvas.Repertoire.ASCII);
    /** What the terminal is showing. */
    private Canvas shown = canvas;

    private boolean repaint = true;
    private boolean closed;
    private boolean asked;
    private Canvas.Repertoire best = Canvas.Repertoire.UNICODE;

    public Display(Device device, Theme theme, boolean ascii) throws IOException {
        this.device = device;
        this.theme = theme;
        this.ascii = ascii;
        terminal = device.terminal();
        device.begin();
        terminal.enterPrivateMode();
    }

    public Device device() {
        return device;
    }

    public void restyle(Theme next, boolean onlyAscii) {
        theme = next;
        ascii = onlyAscii;
        repaint = true;
    }

    /** A blank frame the size of the terminal. */
    public Canvas frame() throws IOException {
        Canvas spare = canvas;
        if (repaint) {
            TerminalSize size = terminal.getTerminalSize();
            Canvas.Repertoire repertoire = device.capabilities().unicode() && !ascii ? best : Canvas.Repertoire.ASCII;
            shown = new Canvas(size.getColumns(), size.getRows(), repertoire);
            spare = new Canvas(size.getColumns(), size.getRows(), repertoire);
        }
        spare.clear();
        canvas = spare;
        return spare;
    }

    public synchronized void show() throws IOException {
        if (closed) {
            return;
        }
        if (repaint) {
            if (!asked && canvas.isUnicode()) {
                device.askWidthOf(AMBIGUOUS);
                asked = true;
            }
            device.tintCursor(theme.cursor());
            use(Style.PLAIN);
            terminal.clearScreen();
        }
        // Not every terminal clears to the background colour, so a theme with its own paints every cell.
        boolean everyCell = repaint && theme.hasOwnPaper();
        for (int cell = everyCell ? 0 : canvas.nextChange(shown, 0);
                cell < canvas.glyphs.length;
                cell = everyCell ? cell + 1 : canvas.nextChange(shown, cell + 1)) {
            if (canvas.glyphs[cell] != Canvas.TAIL) {
                terminal.setCursorPosition(cell % canvas.width(), cell / canvas.width());
                use(Style.decode(canvas.styles[cell]));
                terminal.putString(canvas.spelling(cell));
            }
        }
        Point cursor = canvas.cursor();
        terminal.setCursorVisible(cursor != null);
        if (cursor != null) {
            terminal.setCursorPosition(cursor.x(), cursor.y());
        }
        terminal.flush();
        Canvas spare = shown;
        shown = canvas;
        canvas = spare;
        repaint = false;
    }

    private void use(Style style) throws IOException {
        terminal.resetColorAndSGR();
        terminal.setForegroundColor(theme.ink(style));
        terminal.setBackgroundColor(theme.paper());
        if (theme.isBold(style)) {
            terminal.enableSGR(SGR.BOLD);
        }
        if (style.reverse()) {
            terminal.enableSGR(SGR.REVERSE);
        }
    }

    /** The frame last shown. */
    public Canvas shown() {
        return shown;
    }

    /** Blocks for a key. Those that belong to the terminal are dealt with here, and come out as a redraw. */
    public Key readKey() throws IOException {
        Key key = device.keyboard().read();
        switch (key.name()) {
            case "Ctrl+C", "Ctrl+\\" -> {
                return Key.CLOSE;
            }
            case "Ctrl+Z" -> device.suspend();
            case "Ctrl+L" -> device.reclaim();
            case "Resize" -> {}
            case Key.POSITION -> {
                if (key.at().x() <= AMBIGUOUS.length()) {
                    return Key.REDRAW;
                }
                best = Canvas.Repertoire.EAST_ASIAN;
            }
            default -> {
                return key;
            }
        }
        repaint = true;
        return Key.REDRAW;
    }

    /** Waits up to so long for {@link #readKey} to have something to go on. */
    public boolean awaitKey(int millis) {
        return device.keyboard().await(millis);
    }

    @Override
    public void close() {
        release();
    }

    /** Puts the terminal back. Safe to call twice, and from another thread. */
    public synchronized void release() {
        if (closed) {
            return;
        }
        closed = true;
        try (terminal) {
            terminal.exitPrivateMode();
        } catch (IOException | UncheckedIOException hungUp) {
            // There is no terminal left to put back.
        }
    }
}
