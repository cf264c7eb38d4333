package roguedetective.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import roguedetective.grid.Point;

/** Owns the Lanterna screen: sets it up, shows frames on it, and puts the terminal back on every way out. */
public final class Display implements AutoCloseable {
    private final Device device;
    private final TerminalScreen screen;
    private final Map<Long, TextCharacter> characters = new HashMap<>();
    private Theme theme;
    private boolean ascii;
    private Canvas canvas = new Canvas(0, 0, false);
    /** What each cell of the screen was last set to. */
    private long[] shown = new long[0];

    private boolean repaint = true;
    private boolean closed;

    public Display(Device device, Theme theme, boolean ascii) throws IOException {
        this.device = device;
        this.theme = theme;
        this.ascii = ascii;
        screen = new TerminalScreen(device.terminal());
        device.begin();
        screen.startScreen();
    }

    public Device device() {
        return device;
    }

    public void restyle(Theme next, boolean onlyAscii) {
        theme = next;
        ascii = onlyAscii;
        characters.clear();
        repaint = true;
    }

    /** A blank frame the size of the terminal as it is now. */
    public Canvas frame() {
        repaint |= screen.doResizeIfNecessary() != null;
        if (repaint) {
            TerminalSize size = screen.getTerminalSize();
            canvas = new Canvas(
                    size.getColumns(), size.getRows(), device.capabilities().unicode() && !ascii);
            shown = new long[canvas.glyphs.length];
        }
        canvas.clear();
        return canvas;
    }

    public synchronized void show() throws IOException {
        if (closed) {
            return;
        }
        for (int index = 0; index < shown.length; index++) {
            long cell = (long) canvas.glyphs[index] << 32 | canvas.styles[index].code();
            if (cell != shown[index] && canvas.glyphs[index] != Canvas.TAIL) {
                screen.setCharacter(
                        index % canvas.width(),
                        index / canvas.width(),
                        character(cell, canvas.glyphs[index], canvas.styles[index]));
            }
            shown[index] = cell;
        }
        Point cursor = canvas.cursor();
        screen.setCursorPosition(cursor == null ? null : new TerminalPosition(cursor.x(), cursor.y()));
        screen.refresh(repaint ? Screen.RefreshType.COMPLETE : Screen.RefreshType.DELTA);
        repaint = false;
    }

    private TextCharacter character(long cell, int glyph, Style style) {
        // Pasted text could otherwise grow the cache without end.
        if (characters.size() > 8192) {
            characters.clear();
        }
        return characters.computeIfAbsent(cell, key -> {
            EnumSet<SGR> modifiers = EnumSet.noneOf(SGR.class);
            if (style.bold()) {
                modifiers.add(SGR.BOLD);
            }
            if (style.reverse()) {
                modifiers.add(SGR.REVERSE);
            }
            return TextCharacter.fromString(Character.toString(glyph), theme.ink(style), theme.paper(), modifiers)[0];
        });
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
            case "Resize" -> device.terminal().getTerminalSize();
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
        try (var terminal = device.terminal()) {
            terminal.exitPrivateMode();
        } catch (IOException | UncheckedIOException hungUp) {
            // There is no terminal left to put back.
        }
    }

    /** The frame last drawn. */
    public Canvas canvas() {
        return canvas;
    }
}
