package roguedetective.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;

/** A highlight in a list that may be longer than its area. */
public final class Chooser {
    /** Draws one item. */
    public interface Painter {
        void paint(int index, int y, boolean chosen);
    }

    private int index;
    private int top;
    private int count;
    private int rowsEach = 1;
    private Rect area = new Rect(0, 0, 0, 0);

    /** The highlighted position in a list of this size, which must not be empty. */
    public int index(int size) {
        return Math.max(0, Math.min(index, size - 1));
    }

    public <T> Optional<T> of(List<T> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(index(items.size())));
    }

    public void choose(int position) {
        index = position;
    }

    public void draw(Canvas canvas, Rect where, int size, int rows, Painter painter) {
        area = where;
        count = size;
        rowsEach = rows;
        index = index(size);
        top = Math.max(0, Math.max(index - visible() + 1, Math.min(Math.min(top, index), size - visible())));
        // A screen reader follows the cursor, and knows nothing of highlights. On one, it could hide a letter.
        canvas.placeCursor(new Point(area.x() - 1, area.y() + (index - top) * rows));
        for (int i = top; i < Math.min(size, top + visible()); i++) {
            painter.paint(i, area.y() + (i - top) * rows, i == index);
        }
        if (top > 0) {
            canvas.put(area.right() + 1, area.y(), '▲', Style.KEY);
        }
        if (top + visible() < size) {
            canvas.put(area.right() + 1, area.bottom(), '▼', Style.KEY);
        }
    }

    public void drawLines(Canvas canvas, Rect where, int size, IntFunction<Line> line) {
        draw(canvas, where, size, 1, (i, y, chosen) -> {
            Line row = line.apply(i);
            canvas.text(where.x(), y, Page.padded(row.text(), where.width()), chosen ? Style.CHOSEN : row.style());
        });
    }

    private int visible() {
        return Math.max(1, area.height() / rowsEach);
    }

    /** Moves the highlight; a click on an item moves it too. True if the key was one of those. */
    public boolean handle(Key key) {
        int wanted = switch (key.name()) {
            case "j", "Down" -> index + 1;
            case "k", "Up" -> index - 1;
            case "WheelDown" -> index + 3;
            case "WheelUp" -> index - 3;
            case "PageDown" -> index + visible();
            case "PageUp" -> index - visible();
            case "Home" -> 0;
            case "End" -> count - 1;
            default -> isClicked(key) ? top + (key.at().y() - area.y()) / rowsEach : Integer.MIN_VALUE;
        };
        index = wanted == Integer.MIN_VALUE ? index : Math.max(0, Math.min(count - 1, wanted));
        return wanted != Integer.MIN_VALUE;
    }

    public boolean isClicked(Key key) {
        return key.is("Click") && area.contains(key.at()) && top + (key.at().y() - area.y()) / rowsEach < count;
    }

    /** Enter or a click picks an item at once. */
    public boolean picks(Key key) {
        boolean clicked = isClicked(key);
        handle(key);
        return clicked || key.is("Enter");
    }
}
