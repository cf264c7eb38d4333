package roguedetective.ui.dialog;

import java.util.List;
import java.util.Map;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;
import roguedetective.ui.widget.Scroll;
import roguedetective.ui.widget.Tabs;

/** Several pages of text under tabs. */
public final class Leaflet implements Scene {
    private final Scenes scenes;
    private final List<List<Line>> pages;
    private final Tabs tabs;
    private final Scroll scroll = new Scroll();

    public Leaflet(Scenes scenes, Map<String, List<Line>> pages) {
        this.scenes = scenes;
        this.pages = List.copyOf(pages.values());
        tabs = new Tabs(List.copyOf(pages.keySet()));
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(canvas, "", "", List.of("Tab next page", "Up/Down scroll", "Esc back"));
        tabs.draw(canvas);
        scroll.draw(canvas, body, Line.wrap(pages.get(tabs.index()), Math.min(100, body.width())));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            scenes.pop();
        } else if (tabs.handle(
                key.is("Right", "l") ? Key.of("Tab") : key.is("Left", "h") ? Key.of("Shift+Tab") : key)) {
            scroll.jumpTo(0);
        } else {
            scroll.handle(key);
        }
    }
}
