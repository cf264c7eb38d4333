package roguedetective.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Point;
import roguedetective.terminal.device.Device;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.terminal.paint.Theme;

/**
 * The game's Lanterna screen: it sets the terminal up, shows frames on it, and puts it back on every way out. It is not a
 * TerminalScreen, because that asks every cell its width on every refresh, which is more than half the time of a step.
 */
public final class Display extends CanvasScreen {
    /** A line, a dot and a tree: terminals set up for East Asian text draw some or all of them wide. */
    private static final String AMBIGUOUS = "─·♣";

    private final Device device;
    private final Terminal terminal;
    private boolean ascii;
    private Canvas.Repertoire best = Canvas.Repertoire.UNICODE;

    /** Whether the terminal may have changed in size or kind since the canvases were made. */
    private boolean stale = true;

    private boolean repaint = true;
    private boolean begun;
    private boolean started;
    private boolean closed;
    private boolean asked;

    public Display(Device device, Theme theme, boolean ascii) {
        super(theme);
        this.device = device;
        this.ascii = ascii;
        terminal = device.terminal();
    }

    public Device device() {
        return device;
    }

    public void restyle(Theme next, boolean onlyAscii) {
        theme = next;
        ascii = onlyAscii;
        invalidate();
    }

    /** Has the next frame measured and drawn afresh. */
    void invalidate() {
        stale = true;
    }

    /** Takes the terminal's answer to how many columns the ambiguous glyphs took. */
    void heedWidth(int columns) {
        if (columns > AMBIGUOUS.length()) {
            best = Canvas.Repertoire.EAST_ASIAN;
            invalidate();
        }
    }

    @Override
    public synchronized void startScreen() throws IOException {
        if (started || closed) {
            return;
        }
        started = true;
        if (!begun) {
            begun = true;
            device.begin();
        }
        terminal.enterPrivateMode();
        invalidate();
    }

    /** Gives the new size if the canvases have been made anew, and so are blank. */
    @Override
    public @Nullable TerminalSize doResizeIfNecessary() {
        if (!stale) {
            return null;
        }
        TerminalSize size = measure();
        Canvas.Repertoire repertoire = device.capabilities().unicode() && !ascii ? best : Canvas.Repertoire.ASCII;
        front = new Canvas(size.getColumns(), size.getRows(), repertoire);
        back = new Canvas(size.getColumns(), size.getRows(), repertoire);
        stale = false;
        repaint = true;
        return size;
    }

    private TerminalSize measure() {
        try {
            return terminal.getTerminalSize();
        } catch (IOException hungUp) {
            return getTerminalSize();
        }
    }

    @Override
    public void refresh() throws IOException {
        refresh(RefreshType.AUTOMATIC);
    }

    @Override
    public synchronized void refresh(RefreshType type) throws IOException {
        if (!started) {
            return;
        }
        boolean whole = repaint || type == RefreshType.COMPLETE;
        if (whole) {
            wipe();
        }
        // Not every terminal clears to the background colour, so a theme with its own paints every cell.
        boolean everyCell = whole && theme.hasOwnPaper();
        int cells = back.width() * back.height();
        for (int cell = everyCell ? 0 : back.nextChange(front, 0);
                cell < cells;
                cell = everyCell ? cell + 1 : back.nextChange(front, cell + 1)) {
            if (!back.isTail(cell)) {
                terminal.setCursorPosition(cell % back.width(), cell / back.width());
                use(back.style(cell));
                terminal.putString(back.spelling(cell));
            }
        }
        Point cursor = back.cursor();
        terminal.setCursorVisible(cursor != null);
        if (cursor != null) {
            terminal.setCursorPosition(cursor.x(), cursor.y());
        }
        terminal.flush();
        front.copy(back);
        repaint = false;
    }

    /** One whole frame: at the terminal's size, drawn on a blank canvas, and refreshed. */
    public void show(Consumer<Canvas> draw) throws IOException {
        doResizeIfNecessary();
        clear();
        draw.accept(back);
        refresh();
    }

    private void wipe() throws IOException {
        if (!asked && back.isUnicode()) {
            device.askWidthOf(AMBIGUOUS);
            asked = true;
        }
        device.tintCursor(theme.cursor());
        use(Style.PLAIN);
        terminal.clearScreen();
        front.clear();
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

    @Override
    public KeyStroke readInput() throws IOException {
        return KeyStrokes.of(new KeyReader(this).read());
    }

    @Override
    public @Nullable KeyStroke pollInput() throws IOException {
        return device.keyboard().await(0) ? readInput() : null;
    }

    /** Gives the terminal's own screen back. Safe to call twice, and from another thread. */
    @Override
    public synchronized void stopScreen() throws IOException {
        if (started) {
            started = false;
            terminal.exitPrivateMode();
        }
    }

    /** Stops the screen, and lets go of the terminal for good, in the modes that it was found in. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (terminal) {
            stopScreen();
        } catch (IOException | UncheckedIOException hungUp) {
            // There is no terminal left to put back.
        }
    }
}
