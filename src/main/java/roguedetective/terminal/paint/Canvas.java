package roguedetective.terminal.paint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Printable;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;

/** A frame being drawn. Whatever falls outside it is dropped, and nothing put on it can be a control code. */
public final class Canvas {
    /** What the terminal can be sent. */
    public enum Repertoire {
        ASCII,
        /** It draws lines, symbols and accented letters two columns wide, so only what is wide anyway is safe. */
        EAST_ASIAN,
        UNICODE
    }

    private static final int MOST_MARKS = 16;

    /** Stands in the right half of a wide character. */
    private static final int TAIL = -1;

    private final int[] glyphs;
    /** As {@link Style#code}s. */
    private final int[] styles;

    /** The accents and joiners that follow a cell's glyph. Almost every frame has none. */
    private final Map<Integer, String> marks = new HashMap<>();

    private final int width;
    private final int height;
    private final Repertoire repertoire;
    private @Nullable Point cursor;
    private int spoiled;

    public Canvas(int width, int height, Repertoire repertoire) {
        this.width = width;
        this.height = height;
        this.repertoire = repertoire;
        glyphs = new int[width * height];
        styles = new int[width * height];
        clear();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Rect area() {
        return new Rect(0, 0, width, height);
    }

    public boolean isUnicode() {
        return repertoire == Repertoire.UNICODE;
    }

    public void clear() {
        Arrays.fill(glyphs, ' ');
        Arrays.fill(styles, 0);
        marks.clear();
        cursor = null;
        spoiled = 0;
    }

    public void put(int x, int y, int codePoint, Style style) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            return;
        }
        int glyph = codePoint >= ' ' && codePoint <= '~'
                ? codePoint
                : !Printable.is(codePoint) ? '?' : isShown(codePoint) ? codePoint : Glyphs.ascii(codePoint);
        int columns = columns(glyph);
        boolean fits = columns == 1 || (columns == 2 && x + 1 < width);
        set(y * width + x, fits ? glyph : '?', style);
        if (fits && columns == 2) {
            set(y * width + x + 1, TAIL, style);
        }
    }

    private boolean isShown(int codePoint) {
        return isUnicode() || (repertoire == Repertoire.EAST_ASIAN && columns(codePoint) == 2);
    }

    /** Greek and Cyrillic have no ASCII to stand in for them, and so are given the two columns that they will take. */
    private int columns(int codePoint) {
        boolean stretched = repertoire == Repertoire.EAST_ASIAN
                && ((codePoint >= 'Α' && codePoint <= 'Ω')
                        || (codePoint >= 'α' && codePoint <= 'ω' && codePoint != 'ς')
                        || (codePoint >= 'А' && codePoint <= 'я'));
        return stretched ? 2 : Glyphs.width(codePoint);
    }

    /** Covering half of a wide character blanks the other half. */
    private void set(int index, int glyph, Style style) {
        if (glyphs[index] == TAIL && glyph != TAIL) {
            glyphs[index - 1] = ' ';
            marks.remove(index - 1);
        }
        if (index + 1 < glyphs.length && glyphs[index + 1] == TAIL) {
            glyphs[index + 1] = ' ';
        }
        if (!marks.isEmpty()) {
            marks.remove(index);
        }
        glyphs[index] = glyph;
        styles[index] = glyph == ' ' && !style.reverse() ? 0 : style.code();
    }

    /** Gives the column after the text. */
    public int text(int x, int y, String text, Style style) {
        int column = x;
        int last = -1;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            if (Glyphs.width(codePoint) > 0) {
                boolean inside = column >= 0 && y >= 0 && column < width && y < height;
                spoiled += codePoint != ' ' && (!inside || glyphs[y * width + column] != ' ') ? 1 : 0;
                put(column, y, codePoint, style);
                last = inside ? y * width + column : -1;
                column += columns(codePoint);
            } else if (last >= 0 && isUnicode() && marks.getOrDefault(last, "").length() < MOST_MARKS) {
                marks.merge(last, Character.toString(codePoint), String::concat);
            }
        }
        return column;
    }

    /** Becomes the same as another frame of the same size. */
    public void copy(Canvas other) {
        System.arraycopy(other.glyphs, 0, glyphs, 0, glyphs.length);
        System.arraycopy(other.styles, 0, styles, 0, styles.length);
        marks.clear();
        marks.putAll(other.marks);
        cursor = other.cursor;
        spoiled = other.spoiled;
    }

    /** Moves what is on these rows up by so many, or down if that is negative, and leaves blanks behind. */
    public void scroll(int firstRow, int lastRow, int distance) {
        Canvas before = new Canvas(width, height, repertoire);
        before.copy(this);
        int first = Math.max(0, firstRow) * width;
        int end = Math.min(height, lastRow + 1) * width;
        for (int cell = first; cell < end; cell++) {
            int from = cell + distance * width;
            boolean inside = from >= first && from < end;
            glyphs[cell] = inside ? before.glyphs[from] : ' ';
            styles[cell] = inside ? before.styles[from] : 0;
            marks.compute(cell, (key, old) -> inside ? before.marks.get(from) : null);
        }
    }

    /** Whether a cell, counted along the rows, is the right half of a wide character. */
    public boolean isTail(int cell) {
        return glyphs[cell] == TAIL;
    }

    public Style style(int cell) {
        return Style.decode(styles[cell]);
    }

    /** A cell's glyph with its marks. */
    public String spelling(int cell) {
        String glyph = Character.toString(glyphs[cell]);
        return marks.isEmpty() ? glyph : glyph + marks.getOrDefault(cell, "");
    }

    /** How many characters of text have fallen off the edge or on top of something else. A sound layout leaves it at 0. */
    public int spoiled() {
        return spoiled;
    }

    public void fill(Rect area, int codePoint, Style style) {
        for (int y = area.y(); y <= area.bottom(); y++) {
            for (int x = area.x(); x <= area.right(); x++) {
                put(x, y, codePoint, style);
            }
        }
    }

    /** The first cell from here on that differs from another frame of the same size, or one past the last. */
    public int nextChange(Canvas other, int from) {
        int cell = from;
        boolean unmarked = marks.isEmpty() && other.marks.isEmpty();
        while (cell < glyphs.length
                && glyphs[cell] == other.glyphs[cell]
                && styles[cell] == other.styles[cell]
                && (unmarked || Objects.equals(marks.get(cell), other.marks.get(cell)))) {
            cell++;
        }
        return cell;
    }

    public void placeCursor(@Nullable Point point) {
        cursor = point != null && area().contains(point) ? point : null;
    }

    public @Nullable Point cursor() {
        return cursor;
    }
}
