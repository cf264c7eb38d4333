package roguedetective.terminal.device;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.AbstractTerminal;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import roguedetective.terminal.key.Keyboard;
import roguedetective.terminal.paint.Glyphs;

/**
 * Lanterna's terminal for a tty. Unlike the stock one it never waits for an answer, sends
 * a cursor move or a colour only when it changes something, and writes once a frame. Keys do not
 * come through it: see {@link Keyboard}.
 */
final class AnsiTerminal extends AbstractTerminal {
    private static final String CSI = "\u001b[";

    /** Colours and attributes. */
    private static final class Pen {
        TextColor ink = TextColor.ANSI.DEFAULT;
        TextColor paper = TextColor.ANSI.DEFAULT;
        boolean bold;
        boolean reverse;
    }

    private final OutputStream out;
    private final Supplier<TerminalSize> measure;
    private final Closeable tty;
    private final StringBuilder pending = new StringBuilder();
    private Pen wanted = new Pen();
    private Pen actual = new Pen();
    private int column;
    private int row;
    /** Where the terminal's cursor is, or -1 if that is not known. */
    private int actualColumn = -1;

    private int actualRow = -1;
    private boolean cursorShown = true;
    private boolean mouse;
    private boolean entered;
    private boolean cursorTinted;

    AnsiTerminal(OutputStream out, Supplier<TerminalSize> measure, Closeable tty) {
        this.out = out;
        this.measure = measure;
        this.tty = tty;
    }

    @Override
    public synchronized void enterPrivateMode() {
        // Writing the last cell with wrapping on scrolls some terminals by a line.
        pending.append(CSI + "?1049h" + CSI + "?7l" + CSI + "?2004h" + CSI + "?25h" + CSI + "m");
        actual = new Pen();
        cursorShown = true;
        entered = true;
        setMouse(mouse);
    }

    @Override
    public synchronized void exitPrivateMode() throws IOException {
        tintCursor(-1);
        // The clearing is for terminals with no alternate screen, such as the Linux console.
        pending.append(CSI + "?1006l" + CSI + "?1000l" + CSI + "?2004l" + CSI + "m" + CSI + "H" + CSI + "2J" + CSI
                + "?7h" + CSI + "?25h" + CSI + "?1049l");
        entered = false;
        write();
    }

    /** A colour as 0xRRGGBB, or -1 for the terminal's own. */
    synchronized void tintCursor(int rgb) {
        if (rgb >= 0) {
            pending.append("\u001b]12;#")
                    .append(HexFormat.of().toHexDigits(rgb), 2, 8)
                    .append('\u0007');
        } else if (cursorTinted) {
            pending.append("\u001b]112\u0007");
        }
        cursorTinted = rgb >= 0;
    }

    /** Writes glyphs on the second row, and asks where they leave the cursor. The answer comes among the keys. */
    synchronized void askWidthOf(String glyphs) {
        pending.append(CSI + "2;1H").append(glyphs).append(CSI + "6n");
        actualRow = -1;
    }

    synchronized void setMouse(boolean on) {
        if (entered && (on || mouse)) {
            pending.append(on ? CSI + "?1000h" + CSI + "?1006h" : CSI + "?1006l" + CSI + "?1000l");
        }
        mouse = on;
    }

    @Override
    public synchronized void clearScreen() {
        changePen();
        pending.append(CSI + "H" + CSI + "2J");
        actualColumn = 0;
        actualRow = 0;
    }

    @Override
    public void setCursorPosition(int x, int y) {
        column = x;
        row = y;
    }

    @Override
    public void setCursorPosition(TerminalPosition position) {
        setCursorPosition(position.getColumn(), position.getRow());
    }

    @Override
    public TerminalPosition getCursorPosition() {
        return new TerminalPosition(column, row);
    }

    @Override
    public synchronized void setCursorVisible(boolean visible) {
        if (visible != cursorShown) {
            pending.append(visible ? CSI + "?25h" : CSI + "?25l");
        }
        cursorShown = visible;
    }

    @Override
    public void putCharacter(char c) {
        putString(String.valueOf(c));
    }

    @Override
    public synchronized void putString(String text) {
        moveCursor();
        // A blank looks the same in any ink.
        if (!text.equals(" ") || wanted.reverse || actual.reverse || !wanted.paper.equals(actual.paper)) {
            changePen();
        }
        pending.append(text);
        column += Glyphs.width(text);
        // Terminals disagree about the width of the rarer characters.
        actualColumn = Glyphs.isSurelyNarrow(text) ? column : -1;
    }

    private void moveCursor() {
        if (row == actualRow && actualColumn >= 0 && column > actualColumn) {
            pending.append(CSI).append(column - actualColumn).append('C');
        } else if (row != actualRow || column != actualColumn) {
            pending.append(CSI).append(row + 1).append(';').append(column + 1).append('H');
        }
        actualRow = row;
        actualColumn = column;
    }

    private void changePen() {
        List<String> codes = new ArrayList<>();
        if (wanted.bold != actual.bold) {
            codes.add(wanted.bold ? "1" : "22");
        }
        if (wanted.reverse != actual.reverse) {
            codes.add(wanted.reverse ? "7" : "27");
        }
        if (!wanted.ink.equals(actual.ink)) {
            codes.add(new String(wanted.ink.getForegroundSGRSequence(), StandardCharsets.US_ASCII));
        }
        if (!wanted.paper.equals(actual.paper)) {
            codes.add(new String(wanted.paper.getBackgroundSGRSequence(), StandardCharsets.US_ASCII));
        }
        if (!codes.isEmpty()) {
            pending.append(CSI).append(String.join(";", codes)).append('m');
        }
        actual.bold = wanted.bold;
        actual.reverse = wanted.reverse;
        actual.ink = wanted.ink;
        actual.paper = wanted.paper;
    }

    @Override
    public void enableSGR(SGR attribute) {
        set(attribute, true);
    }

    @Override
    public void disableSGR(SGR attribute) {
        set(attribute, false);
    }

    private void set(SGR attribute, boolean on) {
        wanted.bold = attribute == SGR.BOLD ? on : wanted.bold;
        wanted.reverse = attribute == SGR.REVERSE ? on : wanted.reverse;
    }

    @Override
    public void resetColorAndSGR() {
        wanted = new Pen();
    }

    @Override
    public void setForegroundColor(TextColor colour) {
        wanted.ink = colour;
    }

    @Override
    public void setBackgroundColor(TextColor colour) {
        wanted.paper = colour;
    }

    @Override
    public TerminalSize getTerminalSize() {
        return measure.get();
    }

    @Override
    public synchronized void flush() throws IOException {
        if (cursorShown) {
            moveCursor();
        }
        write();
    }

    private void write() throws IOException {
        byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.setLength(0);
        if (bytes.length > 0) {
            out.write(bytes);
            out.flush();
        }
    }

    @Override
    public byte[] enquireTerminal(int timeout, TimeUnit unit) {
        return new byte[0];
    }

    @Override
    public synchronized void bell() {
        pending.append('\u0007');
    }

    @Override
    public @Nullable KeyStroke pollInput() {
        return null;
    }

    @Override
    public KeyStroke readInput() {
        throw new UnsupportedOperationException("keys come through Keyboard");
    }

    @Override
    public void close() throws IOException {
        tty.close();
    }
}
