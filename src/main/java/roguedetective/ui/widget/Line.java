package roguedetective.ui.widget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.known.Askable;
import roguedetective.play.known.View;
import roguedetective.play.values.Event;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;

/**
 * A paragraph in one style, or a line of one once wrapped.
 *
 * @param marks the stretches that stand out, since they can be asked about
 */
public record Line(String text, Style style, List<Askable> marks) {
    public static final Line BLANK = plain("");

    public Line(String text, Style style) {
        this(text, style, List.of());
    }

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

    public static Line of(Event event, View view) {
        return new Line(
                event.line(),
                switch (event.kind()) {
                    case SPEECH -> Style.of(Ink.SPEECH);
                    case QUESTION, NOTE -> Style.FAINT;
                    case NEWS, WARNING -> Style.of(Ink.WARNING).inBold();
                    case NARRATION, REFUSAL -> Style.PLAIN;
                },
                Askable.in(event, view));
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
            int end = 0;
            for (String text : Glyphs.wrap(paragraph.text, width)) {
                int start = Math.max(end, paragraph.text.indexOf(text, end));
                end = start + text.length();
                lines.add(new Line(text, paragraph.style, paragraph.marksWithin(start, end)));
            }
        }
        return lines;
    }

    private void draw(Canvas canvas, int left, int y) {
        int x = left;
        int done = 0;
        for (Askable mark : marks) {
            x = canvas.text(x, y, text.substring(done, mark.from()), style);
            x = canvas.text(
                    x,
                    y,
                    text.substring(mark.from(), mark.to()),
                    Style.of(Ink.CLUE).inBold());
            done = mark.to();
        }
        canvas.text(x, y, text.substring(done), style);
    }

    private List<Askable> marksWithin(int start, int end) {
        return Lists.map(
                Lists.where(marks, mark -> mark.from() < end && mark.to() > start),
                mark -> new Askable(
                        Math.max(start, mark.from()) - start, Math.min(end, mark.to()) - start, mark.thing()));
    }

    /** Draws as many wrapped lines as the area holds. */
    public static void draw(Canvas canvas, Rect area, List<Line> lines) {
        for (int i = 0; i < Math.min(lines.size(), area.height()); i++) {
            lines.get(i).draw(canvas, area.x(), area.y() + i);
        }
    }
}
