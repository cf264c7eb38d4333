package roguedetective.ui.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import roguedetective.casefile.Argument;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Glyphs;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Tabs;
import roguedetective.village.Person;

/** The casebook. The same book is read, picked from to show an entry, and ticked to cite. It never draws a conclusion. */
public final class CasebookScene implements Scene {
    /** What Enter does to an entry, and which entries are ticked. */
    record Purpose(String verb, Supplier<String> status, Consumer<Entry> pick, Predicate<Entry> ticked) {}

    private static final int ENTRIES = 1;
    private static final String SUBMIT = "a";

    private final Inquiry inquiry;
    private final Purpose purpose;
    private final Tabs tabs;
    private final EntriesPage entries;
    private final List<BookPage> pages = new ArrayList<>();

    /** The page whose choice the entries are narrowed to, which is where a step back leads. */
    private OptionalInt cameFrom = OptionalInt.empty();

    /** What the entries are being set against, which stays in view. */
    private String claim = "";

    /** What puts the ticked entries forward, and its name. */
    private Runnable submit = () -> {};

    private String submitName = "";

    private CasebookScene(Inquiry inquiry, Purpose purpose, boolean mayLeave) {
        this.inquiry = inquiry;
        this.purpose = purpose;
        entries = new EntriesPage(inquiry, purpose);
        pages.addAll(List.of(
                new PeoplePage(inquiry, this::find),
                entries,
                new TimelinePage(inquiry, this::find),
                new ThingsPage(inquiry, this::find, mayLeave),
                new LeadsPage(inquiry, mayLeave)));
        tabs = new Tabs(List.of("People", "Entries", "Timeline", "Things", "Leads"));
        tabs.choose(purpose.verb.isEmpty() ? inquiry.bookmark : ENTRIES);
    }

    public static CasebookScene browsing(Inquiry inquiry) {
        return new CasebookScene(inquiry, reading(), true);
    }

    /** From a conversation, which a lead cannot walk away from. */
    public static CasebookScene consulting(Inquiry inquiry) {
        return new CasebookScene(inquiry, reading(), false);
    }

    private static Purpose reading() {
        return new Purpose("", () -> "", entry -> {}, entry -> false);
    }

    public static CasebookScene showing(Inquiry inquiry, Person person, Consumer<Entry> show) {
        return new CasebookScene(
                inquiry,
                new Purpose(
                        "show",
                        () -> "Which entry will you show to " + person.name() + "?",
                        entry -> {
                            inquiry.scenes.pop();
                            show.accept(entry);
                        },
                        entry -> false),
                false);
    }

    public static CasebookScene citing(Inquiry inquiry, Set<Integer> cited, int most) {
        return new CasebookScene(
                inquiry,
                new Purpose(
                        "cite",
                        () -> "Cited " + cited.size() + " of at most " + most + ". Escape when you are done.",
                        entry -> {
                            if (!cited.remove(entry.number()) && cited.size() < most) {
                                cited.add(entry.number());
                            }
                        },
                        entry -> cited.contains(entry.number())),
                false);
    }

    /** Entries are ticked in view of a claim, and then put forward together. */
    public static CasebookScene answering(Inquiry inquiry, String claim, String verb, Consumer<List<Integer>> answer) {
        Set<Integer> cited = new TreeSet<>();
        Purpose ticking = citing(inquiry, cited, Argument.MOST_CITED).purpose;
        CasebookScene book = new CasebookScene(
                inquiry,
                new Purpose(
                        ticking.verb,
                        () -> cited.isEmpty()
                                ? "Tick up to " + Argument.MOST_CITED + " entries."
                                : "Citing " + English.and(Lists.map(cited, String::valueOf)) + ". Press " + SUBMIT
                                        + " to " + verb + ".",
                        ticking.pick,
                        ticking.ticked),
                false);
        book.claim = claim;
        book.submitName = verb;
        book.submit = () -> {
            if (!cited.isEmpty()) {
                inquiry.scenes.pop();
                answer.accept(List.copyOf(cited));
            }
        };
        return book;
    }

    private void find(String query) {
        entries.find(query);
        cameFrom = OptionalInt.of(tabs.index());
        tabs.choose(ENTRIES);
    }

    @Override
    public void draw(Canvas canvas) {
        BookPage page = pages.get(tabs.index());
        List<String> tips = new ArrayList<>(page.tips());
        tips.addAll(0, page.isTyping() || claim.isEmpty() ? List.of() : List.of(SUBMIT + " " + submitName));
        tips.addAll(page.isTyping() ? List.of() : List.of("Tab page", "Esc back"));
        Rect body = Page.frame(canvas, "", "", tips);
        tabs.draw(canvas);
        List<Line> heading =
                claim.isEmpty() ? List.of() : Line.wrap(List.of(new Line(claim, Style.of(Ink.SPEECH))), body.width());
        int rows = Math.min(heading.size(), body.height() / 4);
        Line.draw(canvas, new Rect(body.x(), body.y(), body.width(), rows), heading);
        body = new Rect(body.x(), body.y() + rows, body.width(), body.height() - rows);
        String status = purpose.status.get();
        if (!status.isEmpty()) {
            canvas.text(body.x(), body.y(), Glyphs.fit(status, body.width()), Style.KEY);
            body = new Rect(body.x(), body.y() + 1, body.width(), body.height() - 1);
        }
        page.draw(canvas, Page.foot(canvas, body, status.isEmpty() ? List.of() : inquiry.coaching(".pick"), 0));
    }

    @Override
    public boolean claims(Key key) {
        return pages.get(tabs.index()).isTyping();
    }

    @Override
    public void handle(Key key) {
        BookPage page = pages.get(tabs.index());
        if (!page.isTyping() && Page.isBack(key)) {
            stepBack();
        } else if (!page.isTyping() && !claim.isEmpty() && key.is(SUBMIT)) {
            submit.run();
        } else if (page.isTyping() || (page.takesNumbers() && key.typed().matches("[0-9]")) || !tabs.handle(key)) {
            page.handle(key);
        } else {
            cameFrom = OptionalInt.empty();
        }
    }

    private void stepBack() {
        boolean reading = purpose.verb.isEmpty();
        if (tabs.index() == ENTRIES && entries.isNarrowed() && (reading || cameFrom.isPresent())) {
            entries.find("");
            tabs.choose(cameFrom.orElse(ENTRIES));
            cameFrom = OptionalInt.empty();
        } else {
            inquiry.bookmark = reading ? tabs.index() : inquiry.bookmark;
            inquiry.scenes.pop();
        }
    }
}
