package roguedetective.ui.widget;

import java.util.List;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;

/** A window on wrapped text. */
public final class Scroll {
    private int top;
    private int rows = 1;
    private int last;

    /** Brings a line to the top, or as near as the end of the text allows. */
    public void jumpTo(int line) {
        top = line;
    }

    public boolean isAtEnd() {
        return top >= last;
    }

    public void draw(Canvas canvas, Rect area, List<Line> lines) {
        boolean overflows = lines.size() > area.height();
        rows = Math.max(1, area.height() - (overflows ? 1 : 0));
        last = Math.max(0, lines.size() - rows);
        top = Math.max(0, Math.min(top, last));
        Line.draw(canvas, new Rect(area.x(), area.y(), area.width(), rows), lines.subList(top, lines.size()));
        canvas.placeCursor(new Point(area.x() - 1, area.y()));
        if (overflows) {
            canvas.text(
                    area.x(),
                    area.bottom(),
                    isAtEnd() ? "▲ PageUp for earlier" : "▼ Space for more",
                    isAtEnd() ? Style.FAINT : Style.KEY);
        }
    }

    /** The keys that scroll by the page, which a menu beside the text can spare. */
    public boolean page(Key key) {
        return move(
                key.is("PageDown", "Space")
                        ? rows - 1
                        : key.is("PageUp") ? 1 - rows : key.is("WheelDown") ? 3 : key.is("WheelUp") ? -3 : 0);
    }

    public boolean handle(Key key) {
        return page(key)
                || move(
                        key.is("j", "Down")
                                ? 1
                                : key.is("k", "Up") ? -1 : key.is("Home") ? -top : key.is("End") ? last : 0);
    }

    private boolean move(int by) {
        top = Math.max(0, Math.min(last, top + by));
        return by != 0;
    }
}
