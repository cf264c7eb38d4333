package roguedetective.ui.dialog;

import java.util.List;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;
import roguedetective.ui.widget.Scroll;

/** A page of text. */
public final class Reading implements Scene {
    private final Scenes scenes;
    private final String title;
    private final List<Line> paragraphs;
    private final Scroll scroll = new Scroll();

    public Reading(Scenes scenes, String title, List<Line> paragraphs) {
        this.scenes = scenes;
        this.title = title;
        this.paragraphs = paragraphs;
    }

    public Reading fromTheEnd() {
        scroll.jumpTo(Integer.MAX_VALUE);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(canvas, title, "", List.of("Up/Down scroll", "Enter go on", "Esc back"));
        scroll.draw(canvas, body, Line.wrap(paragraphs, Math.min(100, body.width())));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key) || (key.is("Enter", "Space", "Click") && scroll.isAtEnd())) {
            scenes.pop();
        } else {
            scroll.handle(key.is("Enter", "Click") ? Key.of("Space") : key);
        }
    }
}
