package roguedetective.ui.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Span;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.Timeline;
import roguedetective.play.values.Subject;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.village.Person;

/** What each person says of each quarter-hour, over where others put them. */
final class TimelinePage implements BookPage {

    private final Inquiry inquiry;
    private final Consumer<String> find;
    private final List<Person> people;
    private final Timeline timeline;
    private final Evening evening;
    private final Chooser chooser = new Chooser();
    private int quarter;
    private int gridLeft;

    TimelinePage(Inquiry inquiry, Consumer<String> find) {
        this.inquiry = inquiry;
        this.find = find;
        people = inquiry.village.people().subList(0, inquiry.village.suspects().size() + 1);
        timeline = new Timeline(inquiry.view);
        evening = inquiry.view.evening();
        quarter = inquiry.view.casebook().entries(Matter.TIME_OF_DEATH).stream()
                .flatMap(entry -> entry.fact().when().stream())
                .mapToInt(Span::from)
                .findFirst()
                .orElse(0);
    }

    @Override
    public List<String> tips() {
        return List.of("Arrows move", "Ho home", "-- missed", "?? two places", "Enter these entries", "m mark");
    }

    @Override
    public void draw(Canvas canvas, Rect area) {
        Person chosen = chooser.of(people).orElseThrow();
        List<Line> detail =
                new ArrayList<>(List.of(Line.plain(evening.clock(quarter) + ". " + timeline.claim(chosen, quarter))));
        timeline.evidence(chosen, quarter).forEach(entry -> detail.add(Line.plain(entry.label())));
        Rect grid = Page.foot(canvas, area, detail.subList(0, Math.min(3, detail.size())), 4);
        int name = Math.max(3, Math.min(14, area.width() - (3 * evening.length() - 1) - 6));
        gridLeft = area.x() + name + 6;
        for (int hour : evening.hours()) {
            canvas.text(gridLeft + 3 * hour, area.y(), evening.clock(hour), Style.HEADING);
        }
        chooser.draw(
                canvas,
                new Rect(grid.x(), grid.y() + 1, grid.width(), grid.height() - 1),
                people.size(),
                2,
                (i, y, selected) -> {
                    Person person = people.get(i);
                    Subject subject = Subject.of(person.id());
                    // In a narrow window a long name takes the place of the word "says".
                    boolean cramped = Glyphs.width(person.first()) > name;
                    canvas.text(
                            area.x(),
                            y,
                            Glyphs.fit(person.first(), cramped ? name + 5 : name),
                            selected ? Style.KEY : Margins.style(inquiry.view, subject));
                    canvas.text(
                            area.x(),
                            y + 1,
                            person.isSuspect() ? Margins.sign(inquiry.view, subject) : "(dead)",
                            Style.KEY);
                    canvas.text(gridLeft - 5, y, cramped || !person.isSuspect() ? "" : "says", Style.FAINT);
                    canvas.text(gridLeft - 5, y + 1, "seen", Style.FAINT);
                    for (int each = 0; each < evening.length(); each++) {
                        boolean here = selected && each == quarter;
                        if (here) {
                            canvas.placeCursor(new Point(gridLeft + 3 * each - 1, y));
                        }
                        canvas.text(
                                gridLeft + 3 * each,
                                y,
                                timeline.says(person, each),
                                here
                                        ? Style.CHOSEN
                                        : timeline.says(person, each).equals(Timeline.HOME)
                                                ? Style.FAINT
                                                : Style.PLAIN);
                        canvas.text(
                                gridLeft + 3 * each,
                                y + 1,
                                timeline.seen(person, each),
                                here ? Style.CHOSEN : Style.of(Ink.OFFICIAL));
                    }
                });
    }

    @Override
    public void handle(Key key) {
        int wanted = key.is("h", "Left")
                ? quarter - 1
                : key.is("l", "Right")
                        ? quarter + 1
                        : chooser.isClicked(key) ? (key.at().x() - gridLeft) / 3 : quarter;
        quarter = Math.max(0, Math.min(evening.length() - 1, wanted));
        chooser.handle(key);
        Person person = chooser.of(people).orElseThrow();
        if (key.is("Enter")) {
            find.accept(person.name() + " " + evening.clock(quarter));
        }
        Margins.handle(inquiry, key, Subject.of(person.id()), person.name());
    }
}
