package roguedetective.ui.widget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Rect;
import roguedetective.play.values.Event;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;

/** A paragraph in one style, or a line of one once wrapped. */
public record Line(String text, Style style) {
    public static final Line BLANK = plain("");

    // Written out because linking a record's own equals would hold up the first message by 20 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && text.equals(line.text) && style.code() == line.style.code();
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    public static Line plain(String text) {
        return new Line(text, Style.PLAIN);
    }

    public static Line faint(String text) {
        return new Line(text, Style.FAINT);
    }

    public static Line heading(String text) {
        return new Line(text, Style.HEADING);
    }

    public static Line of(Event event) {
        return new Line(
                event.line(),
                switch (event.kind()) {
                    case SPEECH -> Style.of(Ink.SPEECH);
                    case QUESTION -> Style.FAINT;
                    case NEWS, WARNING -> Style.of(Ink.WARNING).inBold();
                    case NARRATION, REFUSAL -> Style.PLAIN;
                });
    }

    /** With a blank line between each. */
    public static List<Line> paragraphs(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        for (String text : texts) {
            lines.addAll(lines.isEmpty() ? List.of(plain(text)) : List.of(BLANK, plain(text)));
        }
        return lines;
    }

    public static List<Line> wrap(List<Line> paragraphs, int width) {
        List<Line> lines = new ArrayList<>();
        for (Line paragraph : paragraphs) {
            for (String text : Glyphs.wrap(paragraph.text, width)) {
                lines.add(new Line(text, paragraph.style));
            }
        }
        return lines;
    }

    /** Draws as many wrapped lines as the area holds. */
    public static void draw(Canvas canvas, Rect area, List<Line> lines) {
        for (int i = 0; i < Math.min(lines.size(), area.height()); i++) {
            canvas.text(area.x(), area.y() + i, lines.get(i).text, lines.get(i).style);
        }
    }
}
