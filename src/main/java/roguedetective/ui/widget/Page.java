package roguedetective.ui.widget;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;

/** The frame that every scene but the map has: a title above, and the keys that matter below. */
public final class Page {
    private Page() {}

    /** Each tip is a key, a space, and what it does. Gives the area left for the body. */
    public static Rect frame(Canvas canvas, String title, String corner, List<String> tips) {
        int room = canvas.width() - 3 - Glyphs.width(corner);
        canvas.text(1, 0, Glyphs.fit(title, room), Style.HEADING);
        canvas.text(room + 2, 0, corner, Style.FAINT);
        rule(canvas, 1);
        tips(canvas, 1, tips);
        return new Rect(1, 2, Math.max(1, canvas.width() - 2), Math.max(1, canvas.height() - 3));
    }

    public static void rule(Canvas canvas, int y) {
        canvas.fill(new Rect(0, y, canvas.width(), 1), '─', Style.FRAME);
    }

    /** Where room is short, tips are dropped from the end, but never the last: that is the way out. */
    public static void tips(Canvas canvas, int from, List<String> tips) {
        List<String> shown = new ArrayList<>(tips);
        while (shown.size() > 1 && from + Glyphs.width(String.join("  ", shown)) > canvas.width()) {
            shown.remove(shown.size() - 2);
        }
        int x = from;
        for (String tip : shown) {
            int space = tip.indexOf(' ');
            x = canvas.text(x, canvas.height() - 1, tip.substring(0, space), Style.KEY);
            x = canvas.text(x, canvas.height() - 1, tip.substring(space), Style.PLAIN) + 2;
        }
    }

    public static void overTips(Canvas canvas, String warning) {
        canvas.fill(new Rect(0, canvas.height() - 1, canvas.width(), 1), ' ', Style.PLAIN);
        canvas.text(
                1,
                canvas.height() - 1,
                Glyphs.fit(warning, canvas.width() - 1),
                Style.of(Ink.WARNING).inBold());
    }

    /** Draws paragraphs under a rule at the foot of an area, at least so many rows deep, and gives what is left above. */
    public static Rect foot(Canvas canvas, Rect area, List<Line> paragraphs, int leastRows) {
        List<Line> lines = Line.wrap(paragraphs, area.width());
        int rows = Math.min(Math.max(leastRows, lines.size()), area.height() - 4);
        if (rows <= 0) {
            return area;
        }
        if (lines.size() > rows) {
            lines.set(
                    rows - 1,
                    new Line(
                            Glyphs.head(lines.get(rows - 1).text(), area.width() - 1) + "…",
                            lines.get(rows - 1).style()));
        }
        rule(canvas, area.bottom() - rows);
        Line.draw(canvas, new Rect(area.x(), area.bottom() - rows + 1, area.width(), rows), lines);
        return new Rect(area.x(), area.y(), area.width(), area.height() - rows - 1);
    }

    public static boolean isBack(Key key) {
        return key.is("Escape", "q");
    }

    public static String padded(String text, int columns) {
        String fitted = Glyphs.fit(text, columns);
        return fitted + " ".repeat(Math.max(0, columns - Glyphs.width(fitted)));
    }
}
