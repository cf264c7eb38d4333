package roguedetective.ui.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.play.values.Subject;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.LineEditor;
import roguedetective.ui.widget.Page;
import roguedetective.village.PersonId;

/** Every entry, with a search, and room to lay two side by side. */
final class EntriesPage implements BookPage {
    private final Inquiry inquiry;
    private final View view;
    private final CasebookScene.Purpose purpose;
    private final Chooser chooser = new Chooser();
    private LineEditor query = new LineEditor("", 60);
    private List<Entry> shown;
    private boolean typing;

    /** Whether the last key moved through the matches, which then have the cursor. */
    private boolean scrolled;

    private @Nullable Entry pinned;

    EntriesPage(Inquiry inquiry, CasebookScene.Purpose purpose) {
        this.inquiry = inquiry;
        this.purpose = purpose;
        view = inquiry.view;
        shown = view.casebook().entries();
    }

    void find(String words) {
        query = new LineEditor(words, 60);
        search();
    }

    boolean isNarrowed() {
        return !query.text().isEmpty();
    }

    private void search() {
        shown = inquiry.dossier.find(query.text());
        chooser.choose(0);
    }

    @Override
    public boolean isTyping() {
        return typing;
    }

    @Override
    public boolean takesNumbers() {
        return !purpose.verb().isEmpty();
    }

    @Override
    public List<String> tips() {
        return typing
                ? List.of("Type names, places, times or a number", "Enter done", "Esc all")
                : List.of(
                        purpose.verb().isEmpty() ? "Enter in full" : "Enter " + purpose.verb(),
                        takesNumbers() ? "0-9 by number" : "/ search",
                        takesNumbers() ? "/ search" : "f filter",
                        pinned == null ? "v compare" : "v unpin",
                        "m mark",
                        "n note");
    }

    @Override
    public void draw(Canvas canvas, Rect area) {
        Rect list = area;
        if (typing || !query.text().isEmpty()) {
            int x = canvas.text(
                    area.x(),
                    area.y(),
                    shown.size() + " of " + view.casebook().entries().size() + " match: ",
                    Style.FAINT);
            query.draw(canvas, x, area.y(), area.right() - x);

            list = new Rect(area.x(), area.y() + 1, area.width(), area.height() - 1);
        }
        Point caret = canvas.cursor();
        Optional<Entry> chosen = chooser.of(shown);
        list = pinned != null && chosen.isPresent()
                ? compare(canvas, list, pinned, chosen.get())
                : Page.foot(
                        canvas,
                        list,
                        List.of(Line.plain(chosen.map(this::full)
                                .orElse(query.text().isEmpty() ? "Nothing is noted yet." : "No entry matches."))),
                        4);
        chooser.drawLines(canvas, list, shown.size(), i -> {
            Entry entry = shown.get(i);
            Subject subject = Subject.of(entry);
            String tick = purpose.verb().equals("cite") ? purpose.ticked().test(entry) ? "[x]" : "[ ]" : "";
            return new Line(
                    tick
                            + Margins.sign(view, subject)
                            + Page.padded(
                                    Integer.toString(entry.number()),
                                    view.casebook().entries().size() > 999 ? 5 : 4)
                            + entry.note(),
                    purpose.ticked().test(entry) ? Style.KEY : Margins.style(view, subject));
        });
        canvas.placeCursor(typing && !scrolled ? caret : canvas.cursor());
    }

    private String full(Entry entry) {
        return "[" + entry.number() + "] " + inquiry.dossier.annotated(entry);
    }

    private Rect compare(Canvas canvas, Rect area, Entry left, Entry right) {
        int half = (area.width() - 3) / 2;
        List<List<Line>> columns =
                Lists.map(List.of(left, right), entry -> Line.wrap(List.of(Line.plain(entry.label())), half));
        Rect above = Page.foot(
                canvas,
                area,
                List.of(),
                Math.max(columns.get(0).size(), columns.get(1).size()));
        int rows = area.height() - above.height() - 1;
        canvas.fill(new Rect(area.x() + half + 1, above.bottom() + 2, 1, rows), '│', Style.FRAME);
        for (int i = 0; i < 2; i++) {
            Line.draw(canvas, new Rect(area.x() + i * (half + 3), above.bottom() + 2, half, rows), columns.get(i));
        }
        return above;
    }

    @Override
    public void handle(Key key) {
        scrolled = key.is("Up", "Down", "PageUp", "PageDown");
        if (typing) {
            type(key);
        } else if (key.is("/") || (takesNumbers() && key.typed().matches("[0-9]"))) {
            find(key.is("/") ? "" : key.typed());
            typing = true;
        } else if (key.is("f")) {
            chooseFilter();
        } else {
            int before = chooser.index(shown.size());
            // A first click reads an entry and a second picks it, since a wrong entry shown costs time.
            boolean picked = (chooser.picks(key) && chooser.index(shown.size()) == before)
                    || (key.is("Space") && purpose.verb().equals("cite"));
            chooser.of(shown).ifPresent(entry -> act(key, entry, picked));
        }
    }

    private void type(Key key) {
        if (key.is("Enter", "Escape")) {
            typing = false;
            boolean numbered = key.is("Enter")
                    && takesNumbers()
                    && shown.size() == 1
                    && query.text().strip().equals(Integer.toString(shown.get(0).number()));
            Optional<Entry> entry = chooser.of(shown).filter(only -> numbered);
            if (key.is("Escape") || numbered) {
                find("");
            }
            entry.ifPresent(picked -> {
                chooser.choose(picked.number() - 1);
                purpose.pick().accept(picked);
            });
        } else if (scrolled) {
            chooser.handle(key);
        } else {
            query.handle(key);
            search();
        }
    }

    private void act(Key key, Entry entry, boolean picked) {
        if (picked && purpose.verb().isEmpty()) {
            PersonId speaker = entry.speaker();
            inquiry.context.tell(
                    "Entry " + entry.number(),
                    List.of(
                            inquiry.dossier.annotated(entry),
                            speaker == null
                                    ? entry.words()
                                    : inquiry.village.person(speaker).name() + ": \"" + entry.words() + "\""));
        } else if (picked) {
            purpose.pick().accept(entry);
        } else if (key.is("v")) {
            pinned = pinned == null ? entry : null;
        }
        Margins.handle(inquiry, key, Subject.of(entry), entry.label());
    }

    private void chooseFilter() {
        List<Menu.Choice> choices = new ArrayList<>(List.of(new Menu.Choice("Every entry", () -> find(""))));
        BiConsumer<String, String> add =
                (words, kind) -> choices.add(new Menu.Choice(words, kind, false, () -> find(words)));
        inquiry.village.suspects().forEach(person -> add.accept(person.name(), "person"));
        add.accept(inquiry.village.victim().name(), "victim");
        view.handbook().headings().forEach(heading -> add.accept(heading, "kind"));
        inquiry.village.places().forEach(place -> add.accept(place.title(), "place"));
        view.evening().quarters().forEach(quarter -> add.accept(view.evening().clock(quarter), "time"));
        inquiry.scenes.push(new Menu(inquiry.scenes, "Show only entries about", choices).filtered());
    }
}
