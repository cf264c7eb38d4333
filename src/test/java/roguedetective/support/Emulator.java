package roguedetective.support;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jline.utils.ScreenTerminal;
import roguedetective.grid.Point;

/** A terminal that keeps what a player would see. */
public final class Emulator extends OutputStream {
    private final ScreenTerminal screen;
    private final ByteArrayOutputStream all = new ByteArrayOutputStream();
    private int fed;
    private int columns;
    private int rows;

    public Emulator(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        screen = new ScreenTerminal(columns, rows);
    }

    public synchronized void resize(int newColumns, int newRows) {
        columns = newColumns;
        rows = newRows;
        screen.setSize(org.jline.terminal.Size.of(columns, rows));
    }

    @Override
    public synchronized void write(int octet) {
        all.write(octet);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
        all.write(bytes, from, length);
    }

    /** Everything that has been sent. */
    public synchronized String output() {
        return all.toString(StandardCharsets.UTF_8);
    }

    private long[] cells(int[] cursor) {
        String text = output().replaceAll("\uFFFD+$", "");
        screen.write(text.substring(fed));
        fed = text.length();
        long[] cells = new long[columns * rows];
        screen.dump(cells, cursor);
        return cells;
    }

    public synchronized String text() {
        long[] cells = cells(new int[2]);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            text.append((int) cells[i] == 0 ? "" : Character.toString((int) cells[i]))
                    .append((i + 1) % columns == 0 ? "\n" : "");
        }
        return text.toString().replaceAll(" +\n", "\n");
    }

    public synchronized Point cursor() {
        int[] cursor = new int[2];
        cells(cursor);
        return new Point(cursor[0], cursor[1]);
    }

    public synchronized boolean isCursorOnThePlayer() {
        Point cursor = cursor();
        return (int) cells(new int[2])[cursor.y() * columns + Math.min(columns - 1, cursor.x())] == '@';
    }
}
