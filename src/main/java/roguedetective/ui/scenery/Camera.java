package roguedetective.ui.scenery;

import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.village.Cellars;

/** Which part of the map is on the screen. It holds still until its subject nears an edge, since every move redraws everything. */
public final class Camera {
    private Rect area = new Rect(0, 0, 0, 0);
    private int left;
    private int top;

    public void follow(Point subject, Rect screen, Cellars cellars, int mapWidth) {
        boolean resized = screen.width() != area.width();
        area = screen;
        left = slide(resized, left, subject.x(), screen.width(), Math.min(7, screen.width() / 4), 0, mapWidth);
        top = slide(
                resized,
                top,
                subject.y(),
                screen.height(),
                Math.min(3, screen.height() / 4),
                cellars.isBelow(subject) ? cellars.drop() : 0,
                cellars.drop() - 1);
    }

    private static int slide(boolean afresh, int start, int subject, int size, int margin, int origin, int extent) {
        if (size >= extent) {
            return origin - (size - extent) / 2;
        }
        boolean comfortable = !afresh && subject >= start + margin && subject < start + size - margin;
        return Math.max(
                origin,
                Math.min(Math.max(origin + extent, subject + 1) - size, comfortable ? start : subject - size / 2));
    }

    public Rect area() {
        return area;
    }

    public Point toScreen(Point cell) {
        return cell.plus(area.x() - left, area.y() - top);
    }

    public Point toMap(Point screen) {
        return screen.plus(left - area.x(), top - area.y());
    }

    public void put(Canvas canvas, Point cell, int glyph, Style style) {
        Point at = toScreen(cell);
        if (area.contains(at)) {
            canvas.put(at.x(), at.y(), glyph, style);
        }
    }
}
