package roguedetective.ui.casebook;

import roguedetective.play.action.Annotate;
import roguedetective.play.known.View;
import roguedetective.play.values.Subject;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.TextBox;
import roguedetective.ui.widget.LineEditor;

/** The player's own marks and notes, made with the same keys on every page. */
final class Margins {
    private Margins() {}

    static void handle(Inquiry inquiry, Key key, Subject subject, String about) {
        View view = inquiry.view;
        if (key.is("m")) {
            inquiry.act(new Annotate(subject, view.mark(subject).next(), view.note(subject)));
        } else if (key.is("n")) {
            inquiry.scenes.push(new TextBox(
                    inquiry.scenes,
                    "Your note",
                    about,
                    new LineEditor(view.note(subject), Annotate.MAX_NOTE),
                    note -> inquiry.act(new Annotate(subject, view.mark(subject), note))));
        }
    }

    /** One character for the margin. */
    static String sign(View view, Subject subject) {
        return switch (view.mark(subject)) {
            case NONE -> view.note(subject).isEmpty() ? " " : "*";
            case SUSPECT -> "!";
            case CLEARED -> "-";
            case DOUBTED -> "?";
        };
    }

    static Style style(View view, Subject subject) {
        return switch (view.mark(subject)) {
            case NONE, DOUBTED -> Style.PLAIN;
            case SUSPECT -> Style.PLAIN.inBold();
            case CLEARED -> Style.FAINT;
        };
    }
}
