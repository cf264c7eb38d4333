package roguedetective.ui.dialog;

import java.util.List;
import java.util.function.Consumer;
import roguedetective.content.BadInput;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.LineEditor;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** Asks for a line of text. An answer that is refused stays on the screen to be put right. */
public final class TextBox implements Scene {
    private final Scenes scenes;
    private final String title;
    private final String explanation;
    private final LineEditor editor;
    private final Consumer<String> answer;
    private String complaint = "";

    public TextBox(Scenes scenes, String title, String explanation, LineEditor editor, Consumer<String> answer) {
        this.scenes = scenes;
        this.title = title;
        this.explanation = explanation;
        this.editor = editor;
        this.answer = answer;
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(
                canvas, title, editor.isFull() ? "no room for more" : "", List.of("Enter done", "Esc cancel"));
        editor.draw(canvas, canvas.text(body.x(), body.y(), "> ", Style.KEY), body.y(), body.width() - 2);
        Line.draw(
                canvas,
                new Rect(body.x(), body.y() + 2, body.width(), body.height() - 2),
                Line.wrap(List.of(Line.faint(explanation), new Line(complaint, Style.of(Ink.WARNING))), body.width()));
    }

    @Override
    public boolean claims(Key key) {
        return true;
    }

    @Override
    public void handle(Key key) {
        if (key.is("Escape")) {
            scenes.pop();
        } else if (key.is("Enter")) {
            scenes.pop();
            try {
                answer.accept(editor.text());
            } catch (BadInput fault) {
                complaint = fault.getMessage();
                scenes.push(this);
            }
        } else {
            editor.handle(key);
        }
    }
}
