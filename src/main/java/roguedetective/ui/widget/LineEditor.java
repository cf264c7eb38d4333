package roguedetective.ui.widget;

import roguedetective.grid.Point;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Style;

/** One line of text, edited with the keys of a shell. */
public final class LineEditor {
    private final StringBuilder text;
    private final int limit;
    private int cursor;

    public LineEditor(String start, int limit) {
        text = new StringBuilder(start);
        this.limit = limit;
        cursor = text.length();
    }

    public String text() {
        return text.toString();
    }

    public boolean isFull() {
        return text.codePointCount(0, text.length()) >= limit;
    }

    public void handle(Key key) {
        int before = beside(-1);
        int after = beside(1);
        switch (key.name()) {
            case "Left", "Ctrl+B" -> cursor = before;
            case "Right", "Ctrl+F" -> cursor = after;
            case "Home", "Ctrl+A" -> cursor = 0;
            case "End", "Ctrl+E" -> cursor = text.length();
            case "Backspace" -> cutBackTo(before);
            case "Delete", "Ctrl+D" -> text.delete(cursor, after);
            case "Ctrl+U" -> cutBackTo(0);
            case "Ctrl+K" -> text.setLength(cursor);
            case "Ctrl+W" -> cutBackTo(text.substring(0, cursor).stripTrailing().lastIndexOf(' ') + 1);
            default -> key.typed().codePoints().forEach(this::insert);
        }
    }

    /** One character along, accents and all. */
    private int beside(int way) {
        int at = cursor;
        while (way < 0 ? at > 0 : at < text.length()) {
            at = text.offsetByCodePoints(at, way);
            if (at == text.length() || Glyphs.width(text.codePointAt(at)) > 0) {
                break;
            }
        }
        return at;
    }

    private void insert(int codePoint) {
        if (!isFull()) {
            text.insert(cursor, Character.toString(codePoint));
            cursor += Character.charCount(codePoint);
        }
    }

    private void cutBackTo(int start) {
        text.delete(start, cursor);
        cursor = start;
    }

    /** Slides sideways to keep the cursor in view. */
    public void draw(Canvas canvas, int x, int y, int width) {
        int start = 0;
        while (start < cursor && Glyphs.width(text.substring(start, cursor)) >= width) {
            start = text.offsetByCodePoints(start, 1);
        }
        canvas.text(x, y, Glyphs.head(text.substring(start), width), Style.PLAIN);
        canvas.placeCursor(new Point(x + Glyphs.width(text.substring(start, cursor)), y));
    }
}
