package roguedetective.ui.ending;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Chapter;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.ending.Ending;
import roguedetective.play.values.Setup;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scroll;
import roguedetective.ui.widget.Tabs;

/** The verdict, the evening replayed, and the truth. */
public final class EndingScene implements Scene {
    private static final int REPLAY = 1;
    private static final int TRUTH = 2;

    private final Inquiry inquiry;
    private final Ending ending;
    private final Tabs tabs = new Tabs(List.of("Verdict", "The evening", "The truth"));
    private final Scroll scroll = new Scroll();
    private final ReplayPane replay;
    private final List<Line> verdict = new ArrayList<>();
    private final List<Line> truth = new ArrayList<>();

    public EndingScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        ending = inquiry.open.game().ending().orElseThrow();
        inquiry.open.close();
        replay = new ReplayPane(inquiry, ending);
        List<Chapter> chapters = ending.chapters();
        verdict.addAll(Lists.map(chapters.get(0).paragraphs(), Line::plain));
        verdict.addAll(List.of(
                Line.BLANK,
                Line.heading("Verdict: " + ending.outcome().verdict().words()),
                Line.BLANK));
        verdict.addAll(Lists.map(ending.share(), Line::plain));
        verdict.add(Line.faint(inquiry.context.help.say("score")));
        verdict.add(Line.BLANK);
        verdict.addAll(Lists.map(inquiry.open.afterword(), Line::plain));
        if (inquiry.view.theory().isPresent()) {
            // All but the last words of a gathering have just been read.
            scroll.jumpTo(Integer.MAX_VALUE);
        }
        for (Chapter chapter : chapters.subList(1, chapters.size())) {
            truth.add(Line.heading(chapter.title()));
            truth.addAll(Line.paragraphs(chapter.paragraphs()));
            truth.add(Line.BLANK);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        boolean replaying = tabs.index() == REPLAY;
        Rect body = Page.frame(
                canvas,
                "",
                "",
                replaying
                        ? List.of("Left/Right step", "Up/Down follow", "Enter go on", "m the murder", "Esc title")
                        : List.of("Enter go on", "Tab page", "Up/Down scroll", "Esc title"));
        tabs.draw(canvas);
        if (replaying) {
            replay.draw(canvas, body);
        } else {
            scroll.draw(canvas, body, Line.wrap(tabs.index() == TRUTH ? truth : verdict, Math.min(100, body.width())));
        }
    }

    @Override
    public boolean claims(Key key) {
        return key.is("H", "L");
    }

    @Override
    public void handle(Key key) {
        if (key.is("Enter") && tabs.index() == REPLAY && replay.playOn()) {
            return;
        }
        boolean onward = key.is("Enter") && (tabs.index() == REPLAY || scroll.isAtEnd());
        if (Page.isBack(key) || (onward && tabs.index() == TRUTH)) {
            SceneContext context = inquiry.context;
            context.go.title();
            if (onward && inquiry.view.setup().mode() == Setup.Mode.CAREER) {
                context.store.careers().current().ifPresent(context.go::career);
            }
        } else if (tabs.handle(onward ? Key.of("Tab") : key)) {
            scroll.jumpTo(0);
        } else if (tabs.index() == REPLAY) {
            replay.handle(key);
        } else {
            scroll.handle(key.is("Enter") ? Key.of("Space") : key);
        }
    }
}
