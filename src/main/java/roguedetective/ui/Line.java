package roguedetective.ui;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Rect;
import roguedetective.play.Event;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Glyphs;
import roguedetective.terminal.Ink;
import roguedetective.terminal.Style;

/** A paragraph in one style, or a line of one once wrapped. */
record Line(String text, Style style) {
    static final Line BLANK = plain("");

    // Written out because linking a record's own equals would hold up the first message by 20 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && text.equals(line.text) && style.code() == line.style.code();
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    static Line plain(String text) {
        return new Line(text, Style.PLAIN);
    }

    static Line faint(String text) {
        return new Line(text, Style.FAINT);
    }

    static Line heading(String text) {
        return new Line(text, Style.HEADING);
    }

    static Line of(Event event) {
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
    static List<Line> paragraphs(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        for (String text : texts) {
            lines.addAll(lines.isEmpty() ? List.of(plain(text)) : List.of(BLANK, plain(text)));
        }
        return lines;
    }

    static List<Line> wrap(List<Line> paragraphs, int width) {
        List<Line> lines = new ArrayList<>();
        for (Line paragraph : paragraphs) {
            for (String text : Glyphs.wrap(paragraph.text, width)) {
                lines.add(new Line(text, paragraph.style));
            }
        }
        return lines;
    }

    /** Draws as many wrapped lines as the area holds. */
    static void draw(Canvas canvas, Rect area, List<Line> lines) {
        for (int i = 0; i < Math.min(lines.size(), area.height()); i++) {
            canvas.text(area.x(), area.y() + i, lines.get(i).text, lines.get(i).style);
        }
    }
}
