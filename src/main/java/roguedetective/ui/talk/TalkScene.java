package roguedetective.ui.talk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.known.View;
import roguedetective.play.talk.Ask;
import roguedetective.play.talk.Bait;
import roguedetective.play.talk.Bully;
import roguedetective.play.talk.Show;
import roguedetective.play.talk.Warn;
import roguedetective.play.values.Event;
import roguedetective.play.values.Regard;
import roguedetective.play.world.Action;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.casebook.CasebookScene;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;
import roguedetective.ui.widget.Scroll;
import roguedetective.village.Person;

/** A conversation: all that has been said on the left, what may be asked on the right. */
public final class TalkScene implements Scene {
    private record Option(String key, String label, boolean stale, Runnable run) {}

    private static final int MENU_WIDTH = 21;

    /** Beyond this a key is being held, and would ask the same thing for hours. */
    private static final int LONGEST_STREAK = 4;

    private final Inquiry inquiry;
    private final View view;
    private final Scenes scenes;
    private final Person person;
    private final List<Line> transcript = new ArrayList<>();
    private final Scroll scroll = new Scroll();
    private final Chooser chooser = new Chooser();
    /** Where the newest exchange begins, until it has been scrolled to. */
    private int unread;

    public TalkScene(Inquiry inquiry, Person person, List<Event> opening) {
        this.inquiry = inquiry;
        this.person = person;
        view = inquiry.view;
        scenes = inquiry.scenes;
        Predicate<Event> theirs = event -> person.id().equals(event.with());
        List<Event> earlier = Lists.where(view.log(), theirs);
        add(earlier.subList(
                0, Math.max(0, earlier.size() - Lists.where(opening, theirs).size())));
        add(Lists.where(opening, theirs));
    }

    private void add(List<Event> events) {
        unread = transcript.size();
        events.forEach(event -> transcript.add(Line.of(event, view)));
    }

    private List<Option> options() {
        List<Topic> statement = view.legwork().statementToTake(person);
        // None of these is a key that walks, or walking into someone with it held down would ask a question.
        List<Option> options = new ArrayList<>(List.of(
                new Option(
                        "a",
                        "Take a statement",
                        view.legwork().hasAsked(person.id(), statement.get(0)),
                        () -> act(new Ask(person.id(), statement))),
                general("e", "Their evening", Topic.General.EVENING),
                general("w", "What they saw", Topic.General.SEEN),
                general("v", "The victim", Topic.General.VICTIM),
                general("g", "Village gossip", Topic.General.GOSSIP),
                topics("p", "A person", Lists.map(inquiry.village.living(), other -> new Topic.Who(other.id()))),
                topics("P", "A place", Lists.map(inquiry.village.places(), place -> new Topic.Where(place.id()))),
                topics("t", "A time", Lists.map(view.evening().quarters(), Topic.When::new)),
                topics(
                        "o",
                        view.theory().isPresent() ? "A thing" : "An object",
                        Lists.map(view.things(), Topic.What::new)),
                new Option(
                        "s",
                        "Show an entry",
                        false,
                        () -> scenes.push(CasebookScene.showing(
                                inquiry, person, entry -> act(new Show(person.id(), entry.number()))))),
                new Option("c", "Casebook", false, () -> scenes.push(CasebookScene.consulting(inquiry)))));
        if (view.theory().isPresent()) {
            options.add(
                    options.indexOf(Lists.first(options, option -> option.key.equals("p"))
                            .orElseThrow()),
                    general("m", "Themselves", new Topic.Who(person.id())));
        }
        if (view.field().isOffered() && person.isSuspect()) {
            options.add(new Option(
                    "i",
                    "Let slip a place…",
                    false,
                    () -> scenes.push(new Menu(
                                    scenes,
                                    "Let slip that Dunn is to search where?",
                                    Lists.map(
                                            inquiry.village.places(),
                                            place -> new Menu.Choice(
                                                    place.title(), () -> act(new Bait(person.id(), place.id())))))
                            .filtered())));
        }
        if (view.field()
                .tryst()
                .filter(tryst -> tryst.witness().equals(person.id()) && !tryst.warned())
                .isPresent()) {
            options.add(new Option("W", "Warn them", false, () -> act(new Warn(person.id()))));
        }
        if (view.senses().sulk(person.id()) > 0) {
            options.add(new Option("X", "Bully", false, () -> act(new Bully(person.id()))));
        }
        return options;
    }

    private Option general(String key, String label, Topic topic) {
        return new Option(
                key, label, view.legwork().hasAsked(person.id(), topic), () -> act(new Ask(person.id(), topic)));
    }

    private Option topics(String key, String label, List<Topic> topics) {
        return new Option(
                key,
                label + "…",
                !Lists.any(topics, topic -> !view.legwork().hasAsked(person.id(), topic)),
                () -> scenes.push(new Menu(
                                scenes,
                                "Ask " + person.first() + " about " + label.toLowerCase(Locale.ROOT),
                                Lists.map(
                                        topics,
                                        topic -> new Menu.Choice(
                                                topic.label(inquiry.village, view.evening()),
                                                view.legwork().hasAsked(person.id(), topic) ? "asked" : "",
                                                view.legwork().hasAsked(person.id(), topic),
                                                () -> act(new Ask(person.id(), topic)))))
                        .filtered()));
    }

    private void act(Action action) {
        inquiry.ifSure(action, () -> {
            add(inquiry.act(action));
            inquiry.latest.clear();
        });
    }

    @Override
    public boolean logic() {
        boolean over = view.isOver();
        if (over) {
            scenes.pop();
        }
        return over;
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(
                canvas,
                person.isSuspect()
                        ? person.name() + ", " + person.trade() + ", of "
                                + inquiry.village.place(person.home()).name()
                        : person.name(),
                view.time().dayAndTime(),
                List.of("Enter or a letter to ask", "• not asked yet", "Space more", "PageUp earlier", "Esc leave"));
        body = Page.foot(canvas, body, inquiry.coaching(".talk"), 0);
        Rect text =
                new Rect(body.x(), body.y(), Math.max(1, Math.min(100, body.width() - MENU_WIDTH - 3)), body.height());
        if (unread >= 0) {
            scroll.jumpTo(lines(unread, text.width()).size());
        }
        unread = -1;
        scroll.draw(canvas, text, lines(transcript.size(), text.width()));
        canvas.fill(new Rect(text.right() + 2, body.y(), 1, body.height()), '│', Style.FRAME);
        List<Option> options = options();
        Rect menu = new Rect(text.right() + 4, body.y(), MENU_WIDTH, Math.min(options.size(), body.height()));
        chooser.drawLines(
                canvas,
                menu,
                options.size(),
                i -> new Line(
                        options.get(i).key + (options.get(i).stale ? "   " : " • ") + options.get(i).label,
                        options.get(i).stale ? Style.FAINT : Style.PLAIN));
        if (person.isSuspect()) {
            Regard regard = view.senses().regard(person.id());
            String mood = view.senses().sulk(person.id()) > 0
                    ? "Sulking: " + view.senses().sulk(person.id()) + " min"
                    : "Patience: " + view.senses().patience(person.id())
                            + (regard == Regard.CIVIL ? "" : ", " + English.key(regard));
            Line.draw(
                    canvas,
                    new Rect(menu.x(), menu.bottom() + 2, MENU_WIDTH, body.bottom() - menu.bottom() - 1),
                    Line.wrap(
                            List.of(Line.faint(mood), Line.faint(English.capital(inquiry.dossier.looks(person)) + ".")),
                            MENU_WIDTH));
        }
    }

    private List<Line> lines(int events, int width) {
        return Line.wrap(transcript.subList(0, events), width);
    }

    @Override
    public boolean claims(Key key) {
        return Lists.any(options(), option -> key.is(option.key));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            scenes.pop();
        } else if (!scroll.page(key)) {
            (chooser.picks(key) ? chooser.of(options()) : Lists.first(options(), option -> key.is(option.key)))
                    .filter(option -> inquiry.context.streak() <= LONGEST_STREAK)
                    .ifPresent(option -> option.run.run());
        }
    }
}
