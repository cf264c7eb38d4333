package roguedetective.ui.dialog;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.Dossier;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.LineEditor;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** A list to pick from, which closes before the choice is carried out. A filtered one narrows as the player types. */
public final class Menu implements Scene {
    /** The aside stands in a second column; a stale choice is one already made. */
    public record Choice(String label, String aside, boolean stale, Runnable run) {
        public Choice(String label, Runnable run) {
            this(label, "", false, run);
        }
    }

    private final Scenes scenes;
    private final String title;
    private final List<Choice> choices;
    private final Chooser chooser = new Chooser();
    private @Nullable LineEditor filter;

    /** Whether the last key went to the filter, which then has the cursor. */
    private boolean typing;

    public Menu(Scenes scenes, String title, List<Choice> choices) {
        this.scenes = scenes;
        this.title = title;
        this.choices = choices;
    }

    public Menu filtered() {
        filter = new LineEditor("", 40);
        return this;
    }

    /** Matches in the label come before matches in the aside. */
    private List<Choice> shown() {
        String query = filter == null ? "" : filter.text();
        List<Choice> shown = Lists.where(choices, choice -> Dossier.begins(choice.label + " " + choice.aside, query));
        shown.sort(Comparator.comparing(choice -> !Dossier.begins(choice.label, query)));
        return shown;
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(canvas, title, "", List.of("Up/Down move", "Enter choose", "Esc back"));
        if (filter != null) {
            int x = canvas.text(body.x(), body.y(), "Type to find: ", Style.FAINT);
            filter.draw(canvas, x, body.y(), body.right() - x);
            body = new Rect(body.x(), body.y() + 1, body.width(), body.height() - 1);
        }
        Point caret = canvas.cursor();
        List<Choice> shown = shown();
        int column = choices.stream()
                .filter(choice -> !choice.aside.isEmpty())
                .mapToInt(choice -> Glyphs.width(choice.label))
                .max()
                .orElse(0);
        Function<Choice, String> row = choice -> (choice.stale ? "  " : "• ")
                + (choice.aside.isEmpty() ? choice.label : Page.padded(choice.label, column + 2) + choice.aside);
        int width = body.width();
        body = Page.foot(
                canvas,
                body,
                chooser.of(shown)
                        .filter(choice -> Glyphs.width(row.apply(choice)) > width)
                        .map(choice -> List.of(Line.plain(choice.label + " " + choice.aside)))
                        .orElse(List.of()),
                0);
        chooser.drawLines(
                canvas,
                body,
                shown.size(),
                i -> new Line(row.apply(shown.get(i)), shown.get(i).stale ? Style.FAINT : Style.PLAIN));
        canvas.placeCursor(typing ? caret : canvas.cursor());
        if (shown.isEmpty()) {
            canvas.text(body.x(), body.y(), choices.isEmpty() ? "Nothing yet." : "Nothing matches.", Style.FAINT);
        }
    }

    @Override
    public boolean claims(Key key) {
        return filter != null;
    }

    @Override
    public void handle(Key key) {
        typing = false;
        if (key.is("Escape") || (key.is("q") && (filter == null || filter.text().isEmpty()))) {
            scenes.pop();
        } else if (filter != null
                && (!key.typed().isEmpty()
                        || key.is("Backspace", "Delete", "Left", "Right")
                        || key.name().startsWith("Ctrl+"))) {
            typing = true;
            filter.handle(key);
            chooser.choose(0);
        } else if (chooser.picks(key)) {
            chooser.of(shown()).ifPresent(choice -> {
                scenes.pop();
                choice.run.run();
            });
        }
    }
}
