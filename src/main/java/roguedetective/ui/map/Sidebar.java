package roguedetective.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import roguedetective.casefile.Lead;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.values.Figure;
import roguedetective.play.values.Profile;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.scenery.Highlights;
import roguedetective.ui.scenery.Initials;
import roguedetective.ui.scenery.Outlines;
import roguedetective.ui.widget.Line;
import roguedetective.village.Person;

/** The case at a glance: who is in sight, what is still to do, and how the detective is. */
final class Sidebar {
    private static final int MOST_IN_SIGHT = 5;

    private final Inquiry inquiry;
    private final View view;

    Sidebar(Inquiry inquiry) {
        this.inquiry = inquiry;
        view = inquiry.view;
    }

    void draw(Canvas canvas, Rect area) {
        int width = area.width();
        List<Line> top = Line.wrap(
                List.of(
                        Line.heading(inquiry.village.name().toUpperCase(Locale.ROOT)),
                        Line.plain("Who killed " + inquiry.village.victim().name() + "?"),
                        new FieldReport(view)
                                .tryst()
                                .map(note ->
                                        new Line(note, Style.of(Ink.WARNING).inBold()))
                                .orElse(Line.faint(
                                        view.setup().relaxed()
                                                ? "No deadline"
                                                : "Inquest: " + view.inquest().dayAndTime()))),
                width);
        List<Line> foot = new ArrayList<>();
        if (view.setup().danger() && area.height() >= 12) {
            Profile detective = view.detective();
            foot.addAll(List.of(
                    gauge("Health   ", detective.health(), detective.maxHealth()),
                    gauge("Standing ", detective.standing(), Profile.FULL_STANDING)));
        }
        int room = area.height() - top.size() - foot.size();
        // The leads stay where they are whoever comes into sight, so that a step redraws little.
        int sightRows = Math.max(
                2,
                view.field().isOffered()
                        ? Math.min(2 * MOST_IN_SIGHT, room - 5)
                        : Math.min(room / 2 - 1, MOST_IN_SIGHT + (room - 12) / 3));
        Line.draw(canvas, area, top);
        drawInSight(canvas, new Rect(area.x(), area.y() + top.size(), width, sightRows + 1));
        Line.draw(
                canvas,
                new Rect(area.x(), area.y() + top.size() + sightRows + 1, width, room - sightRows - 1),
                leadLines(width, room - sightRows - 1));
        Line.draw(canvas, new Rect(area.x(), area.bottom() + 1 - foot.size(), width, foot.size()), foot);
    }

    private void drawInSight(Canvas canvas, Rect area) {
        record Row(int glyph, Style style, String text) {}
        List<Row> rows = Lists.map(
                view.senses().foesInSight(),
                foe -> new Row(foe.glyph().codePointAt(0), Highlights.FOE, foe.name() + ", " + foe.manner()));
        List<Figure> people = view.senses().peopleInSight();
        people.sort(Comparator.comparingInt(figure -> figure.person().id().index()));
        for (Figure figure : people) {
            Person person = figure.person();
            String full = person.name() + ", " + person.trade();
            rows.add(new Row(
                    inquiry.initials.of(person),
                    Initials.style(person),
                    figure.isFurtive()
                            ? person.first() + ", " + FieldReport.manner(figure)
                            : person.isSuspect() && Glyphs.width(full) <= area.width() - 2 ? full : person.name()));
        }
        if (view.senses().sees(view.body().x(), view.body().y())) {
            rows.add(new Row('%', Highlights.CLUE, "the body"));
        }
        FieldReport field = new FieldReport(view);
        field.fresh()
                .forEach(exhibit -> rows.add(new Row(
                        Outlines.of(exhibit, canvas.isUnicode()),
                        Highlights.UNEXAMINED,
                        exhibit.thing().name())));
        Lists.where(field.underfoot(), spoor -> !spoor.finished())
                .forEach(spoor ->
                        rows.add(new Row(Outlines.of(spoor, canvas.isUnicode()), Highlights.CLUE, spoor.name())));
        view.senses()
                .itemsInSight()
                .forEach(lying ->
                        rows.add(new Row('!', Highlights.ITEM, lying.item().name())));
        int hidden = rows.size() - (area.height() - 1);
        canvas.text(area.x(), area.y(), hidden > 0 ? "In sight (" + hidden + " more)" : "In sight", Style.HEADING);
        for (int i = 0; i < Math.min(rows.size(), area.height() - 1); i++) {
            canvas.put(area.x(), area.y() + 1 + i, rows.get(i).glyph, rows.get(i).style);
            canvas.text(area.x() + 2, area.y() + 1 + i, Glyphs.fit(rows.get(i).text, area.width() - 2), Style.PLAIN);
        }
    }

    private List<Line> leadLines(int width, int rows) {
        List<Lead> leads = inquiry.leads();
        List<Line> lines = new ArrayList<>(
                List.of(Line.heading(leads.isEmpty() ? "No leads left" : "Leads (" + leads.size() + ")")));
        for (String lead : leads.isEmpty()
                ? List.of(
                        view.isChase()
                                ? "Make the arrest"
                                : view.handbook().argument().isPresent()
                                        ? "Ask about what has come up, and look at things"
                                        : "Look for lies: a liar may be holding back a clue")
                : Lists.map(leads, Lead::text)) {
            List<String> wrapped = Glyphs.wrap(lead, width - 2);
            if (lines.size() + wrapped.size() > rows) {
                break;
            }
            for (int i = 0; i < wrapped.size(); i++) {
                lines.add(Line.plain((i == 0 ? "· " : "  ") + wrapped.get(i)));
            }
        }
        return lines;
    }

    private static Line gauge(String name, int value, int most) {
        int filled = (value * 6 + most - 1) / most;
        return new Line(
                name + "■".repeat(filled) + "·".repeat(6 - filled) + " " + value + "/" + most,
                value * 3 <= most ? Style.of(Ink.WARNING).inBold() : Style.FAINT);
    }
}
