package roguedetective.ui.accuse;

import java.util.List;
import java.util.Optional;
import roguedetective.casefile.Gathering;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.action.GiveUp;
import roguedetective.play.argue.Fill;
import roguedetective.play.argue.Gather;
import roguedetective.play.argue.Rebut;
import roguedetective.play.values.Proceedings;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.casebook.CasebookScene;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.ending.EndingScene;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scroll;

/** Everyone in one room: what has been said above, and below it the blank to fill or the objection to meet. */
public final class GatheringScene implements Scene {
    private static final List<String> REPLIES = List.of("Answer from the casebook", "Concede it, and the case");

    private final Inquiry inquiry;
    private final Scroll scroll = new Scroll();
    private final Chooser chooser = new Chooser();

    public GatheringScene(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    /** Asks whom, and then whether the player is sure. The map opens the gathering once it has begun. */
    public static Scene summons(Inquiry inquiry) {
        List<Menu.Choice> choices = Lists.map(
                inquiry.village.suspects(),
                person -> new Menu.Choice(
                        person.name(), person.trade(), false, () -> inquiry.attempt(new Gather(person.id()))));
        choices.add(new Menu.Choice(
                "What will be asked of you",
                "",
                true,
                () -> inquiry.context.tell(
                        "The gathering", inquiry.view.handbook().rulebook().court())));
        choices.add(new Menu.Choice("Give up the case", "", true, () -> inquiry.attempt(new GiveUp())));
        return new Menu(inquiry.scenes, "Call them all together, and accuse whom?", choices);
    }

    @Override
    public boolean logic() {
        inquiry.latest.clear();
        boolean over = inquiry.view.isOver();
        if (over) {
            inquiry.scenes.replaceAll(EndingScene.closing(inquiry));
        }
        return false;
    }

    private Proceedings now() {
        return inquiry.view.proceedings().orElseThrow();
    }

    private Gathering gathering() {
        return inquiry.view.gathering().orElseThrow();
    }

    @Override
    public void draw(Canvas canvas) {
        if (inquiry.view.isOver()) {
            return;
        }
        Proceedings now = now();
        int left = Gathering.PATIENCE - now.wrong();
        Rect body = Page.frame(
                canvas,
                "The gathering: " + inquiry.village.person(now.accused()).name(),
                "the room " + "■".repeat(left) + "·".repeat(now.wrong()),
                List.of("Enter choose", "c casebook", "PageUp earlier", "q save and quit"));
        Optional<Gathering.Gap> gap = now.gap(gathering());
        List<String> options = gap.map(Gathering.Gap::choices).orElse(REPLIES);
        List<Line> question = Line.wrap(
                List.of(new Line(
                        gap.isPresent()
                                ? gathering().sentence(now.chosen())
                                : "Cite "
                                        + now.objection(gathering())
                                                .orElseThrow()
                                                .wants() + ".",
                        Style.KEY)),
                body.width());
        Rect above = Page.foot(canvas, body, List.of(), question.size() + options.size());
        int width = Math.min(100, above.width());
        if (inquiry.heard != now.said().size()) {
            boolean resumed = inquiry.heard == 0 && !now.chosen().isEmpty();
            scroll.jumpTo(
                    resumed
                            ? Integer.MAX_VALUE
                            : Line.wrap(Line.paragraphs(now.said().subList(0, inquiry.heard)), width)
                                    .size());
            inquiry.heard = now.said().size();
        }
        scroll.draw(canvas, above, Line.wrap(Line.paragraphs(now.said()), width));
        Rect below =
                new Rect(body.x(), above.bottom() + 2, body.width(), Math.max(0, body.bottom() - above.bottom() - 1));
        int asked = Math.max(0, Math.min(question.size(), below.height() - 1));
        Line.draw(canvas, new Rect(below.x(), below.y(), below.width(), asked), question);
        if (below.height() > asked) {
            chooser.drawLines(
                    canvas,
                    new Rect(below.x(), below.y() + asked, below.width(), below.height() - asked),
                    options.size(),
                    i -> Line.plain("  " + options.get(i)));
        }
    }

    @Override
    public void handle(Key key) {
        if (key.is("q")) {
            inquiry.scenes.close();
        } else if (key.is("c")) {
            inquiry.scenes.push(CasebookScene.consulting(inquiry));
        } else if (!scroll.page(key) && chooser.picks(key)) {
            Optional<Gathering.Gap> gap = now().gap(gathering());
            int choice = chooser.index(gap.map(each -> each.choices().size()).orElse(REPLIES.size()));
            chooser.choose(0);
            if (gap.isPresent()) {
                inquiry.act(new Fill(choice));
            } else if (choice > 0) {
                inquiry.attempt(new Rebut(List.of()));
            } else {
                inquiry.scenes.push(CasebookScene.answering(
                        inquiry,
                        now().objection(gathering()).orElseThrow().words(),
                        "answer",
                        cited -> inquiry.act(new Rebut(cited))));
            }
        }
    }
}
