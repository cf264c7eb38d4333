package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.List;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;

/** Lays out the map and its panels. In a small window the panels fall away, and the map has every cell. */
final class MapScreen {
    private static final int LEAST_WIDTH = 40;
    private static final int LEAST_HEIGHT = 12;

    final MapPane map;
    private final Sidebar sidebar;
    private final View view;
    private int mostRows = 12;
    private int messageRows = 3;
    private boolean fresh;
    private int messageWidth = 78;

    MapScreen(Inquiry inquiry) {
        view = inquiry.view;
        map = new MapPane(inquiry);
        sidebar = new Sidebar(inquiry);
    }

    /** Whether these would all show under the map, if it gave up half the window to them. */
    boolean fits(List<Line> messages) {
        return Line.wrap(messages, messageWidth).size() <= mostRows;
    }

    /** Fresh messages get all the room that they need. */
    void setFresh(boolean areFresh) {
        fresh = areFresh;
    }

    void draw(Canvas canvas, Point focus, List<Line> messages, List<Line> coaching, List<String> tips) {
        int width = canvas.width();
        if (width < LEAST_WIDTH || canvas.height() < LEAST_HEIGHT) {
            mostRows = 0;
            map.draw(canvas, canvas.area(), focus);
            return;
        }
        messageWidth = width - 2;
        mostRows = canvas.height() / 2 - 2;
        messageRows = Math.max(
                Math.min(8, Math.max(3, canvas.height() / 6)),
                fresh ? Math.min(mostRows, Line.wrap(messages, messageWidth).size()) : 0);
        int coachRows = coaching.isEmpty()
                ? 0
                : Math.max(2, Line.wrap(coaching, messageWidth).size());
        int mapRows = canvas.height() - messageRows - coachRows - 2;
        int side = width < 60 || mapRows < 9 ? 0 : width < 110 ? 24 : 32;
        Page.rule(canvas, mapRows);
        if (side > 0) {
            canvas.fill(new Rect(width - side - 1, 0, 1, mapRows), '│', Style.FRAME);
            canvas.put(width - side - 1, mapRows, '┴', Style.FRAME);
            sidebar.draw(canvas, new Rect(width - side + 1, 0, side - 1, mapRows));
        }
        map.draw(canvas, new Rect(0, 0, side > 0 ? width - side - 1 : width, mapRows), focus);
        Line.draw(canvas, new Rect(1, mapRows + 1, messageWidth, messageRows), latest(messages));
        Line.draw(
                canvas,
                new Rect(1, mapRows + 1 + messageRows, messageWidth, coachRows),
                Line.wrap(coaching, messageWidth));
        int x = canvas.text(1, canvas.height() - 1, view.time().dayAndTime(), Style.PLAIN.inBold());
        int room = width < 80 ? 16 : width < 110 ? 19 : 36;
        String where = view.field().isCrouched()
                ? (view.field().isCover(view.at()) ? "Hidden" : "Crouching")
                : view.around().whereabouts();
        canvas.text(
                x + 2,
                canvas.height() - 1,
                Glyphs.fit(
                        Glyphs.width(where) <= room
                                ? where
                                : view.around().isBelow()
                                        ? "Below ground"
                                        : view.around().place().title(),
                        room),
                Style.PLAIN);
        Page.tips(canvas, x + room + 3, tips);
    }

    /** As many whole messages as fit, counting back from the newest. */
    private List<Line> latest(List<Line> messages) {
        List<Line> lines = new ArrayList<>();
        for (int i = messages.size() - 1; i >= 0; i--) {
            List<Line> wrapped = Line.wrap(List.of(messages.get(i)), messageWidth);
            if (!lines.isEmpty() && lines.size() + wrapped.size() > messageRows) {
                break;
            }
            lines.addAll(0, wrapped);
        }
        return lines;
    }
}
