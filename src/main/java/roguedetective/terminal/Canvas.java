package roguedetective.terminal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Printable;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;

/** A frame being drawn. Whatever falls outside it is dropped, and nothing put on it can be a control code. */
public final class Canvas {
    /** Stands in the right half of a wide character. */
    static final int TAIL = -1;

    final int[] glyphs;
    /** As {@link Style#code}s. */
    final int[] styles;

    private final int width;
    private final int height;
    private final boolean unicode;
    private @Nullable Point cursor;
    private int spoiled;

    public Canvas(int width, int height, boolean unicode) {
        this.width = width;
        this.height = height;
        this.unicode = unicode;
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
        return unicode;
    }

    public void clear() {
        Arrays.fill(glyphs, ' ');
        Arrays.fill(styles, 0);
        cursor = null;
        spoiled = 0;
    }

    public void put(int x, int y, int codePoint, Style style) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            return;
        }
        int glyph = codePoint >= ' ' && codePoint <= '~'
                ? codePoint
                : !Printable.is(codePoint) ? '?' : unicode ? codePoint : Glyphs.ascii(codePoint);
        int columns = Glyphs.width(glyph);
        boolean fits = columns == 1 || (columns == 2 && x + 1 < width);
        set(y * width + x, fits ? glyph : '?', style);
        if (fits && columns == 2) {
            set(y * width + x + 1, TAIL, style);
        }
    }

    /** Covering half of a wide character blanks the other half. */
    private void set(int index, int glyph, Style style) {
        if (glyphs[index] == TAIL && glyph != TAIL) {
            glyphs[index - 1] = ' ';
        }
        if (index + 1 < glyphs.length && glyphs[index + 1] == TAIL) {
            glyphs[index + 1] = ' ';
        }
        glyphs[index] = glyph;
        styles[index] = glyph == ' ' && !style.reverse() ? 0 : style.code();
    }

    /** Gives the column after the text. */
    public int text(int x, int y, String text, Style style) {
        int column = x;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            if (Glyphs.width(codePoint) > 0) {
                boolean inside = column >= 0 && y >= 0 && column < width && y < height;
                spoiled += codePoint != ' ' && (!inside || glyphs[y * width + column] != ' ') ? 1 : 0;
                put(column, y, codePoint, style);
                column += Glyphs.width(codePoint);
            }
        }
        return column;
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
    int nextChange(Canvas other, int from) {
        int cell = from;
        while (cell < glyphs.length && glyphs[cell] == other.glyphs[cell] && styles[cell] == other.styles[cell]) {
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
