package roguedetective.ui.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.known.FieldReport;
import roguedetective.play.known.View;
import roguedetective.play.values.Subject;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.village.Person;
import roguedetective.village.Trait;

/** The suspects, with their looks in columns. */
final class PeoplePage implements BookPage {
    private static final int COLUMN = 5;

    private final Inquiry inquiry;
    private final Consumer<String> find;
    private final List<Person> suspects;
    private final Chooser chooser = new Chooser();

    PeoplePage(Inquiry inquiry, Consumer<String> find) {
        this.inquiry = inquiry;
        this.find = find;
        suspects = inquiry.village.suspects();
    }

    @Override
    public List<String> tips() {
        return List.of("Enter their entries", "m mark", "n note");
    }

    @Override
    public void draw(Canvas canvas, Rect area) {
        View view = inquiry.view;
        Person chosen = chooser.of(suspects).orElseThrow();
        List<Line> detail = new ArrayList<>(List.of(
                Line.plain(inquiry.dossier.particulars(chosen) + " " + English.capital(inquiry.dossier.looks(chosen))
                        + "." + inquiry.dossier.remarks(Subject.of(chosen.id())))));
        if (view.field().isOffered()) {
            detail.add(Line.faint(new FieldReport(view).habits(chosen)));
        }
        inquiry.dossier.background(chosen).forEach(entry -> detail.add(Line.plain(entry.label())));
        Rect table = Page.foot(canvas, area, detail, 4);
        int name = Math.max(4, Math.min(38, area.width() - 2 - COLUMN * Trait.values().length));
        Phrases notes = view.assets().phrases("notes");
        canvas.text(
                area.x() + 2 + name,
                area.y(),
                String.join(
                        "",
                        Lists.map(
                                List.of(Trait.values()),
                                trait -> Page.padded(notes.part("column." + English.key(trait)), COLUMN))),
                Style.HEADING);
        chooser.drawLines(
                canvas, new Rect(table.x(), table.y() + 1, table.width(), table.height() - 1), suspects.size(), i -> {
                    Person person = suspects.get(i);
                    Subject subject = Subject.of(person.id());
                    String label = Lists.first(
                                    List.of(person.name() + ", " + person.trade(), person.name()),
                                    text -> Glyphs.width(text) < name)
                            .orElse(person.first());
                    return new Line(
                            Margins.sign(view, subject) + " " + Page.padded(label, name)
                                    + String.join(
                                            "",
                                            Lists.map(
                                                    List.of(Trait.values()),
                                                    trait -> person.has(trait) ? " yes " : "  ·  ")),
                            Margins.style(view, subject));
                });
    }

    @Override
    public void handle(Key key) {
        chooser.handle(key);
        Person person = chooser.of(suspects).orElseThrow();
        if (key.is("Enter")) {
            find.accept(person.name());
        }
        Margins.handle(inquiry, key, Subject.of(person.id()), inquiry.dossier.particulars(person));
    }
}
