package roguedetective.ui.dialog;

import java.util.List;
import roguedetective.grid.Rect;
import roguedetective.play.known.Caution;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** Asks before something costly or final. It opens on no, so that a held key or one more Enter does no harm. */
public final class Confirmation implements Scene {
    private static final int YES = 1;

    private final Scenes scenes;
    private final Caution caution;
    private final Runnable deed;
    private final Chooser chooser = new Chooser();

    public Confirmation(Scenes scenes, Caution caution, Runnable deed) {
        this.scenes = scenes;
        this.caution = caution;
        this.deed = deed;
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(canvas, "Are you sure?", "", List.of("y yes", "n no", "Enter choose", "Esc back"));
        List<Line> question = Line.wrap(List.of(Line.plain(caution.question())), body.width());
        Line.draw(canvas, body, question);
        List<String> answers = List.of("n  Not yet", "y  " + caution.yes());
        chooser.drawLines(
                canvas,
                new Rect(body.x(), body.y() + question.size() + 1, body.width(), answers.size()),
                answers.size(),
                i -> Line.plain(answers.get(i)));
    }

    @Override
    public void handle(Key key) {
        boolean picked = chooser.picks(key);
        if (picked || key.is("y", "n") || Page.isBack(key)) {
            scenes.pop();
        }
        if (key.is("y") || (picked && chooser.index(2) == YES)) {
            deed.run();
        }
    }
}
