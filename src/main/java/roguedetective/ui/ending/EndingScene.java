package roguedetective.ui.ending;

import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.Chapter;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.Investigation;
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

    private final Runnable back;
    private final Runnable onward;
    private final Ending ending;
    private final Tabs tabs = new Tabs(List.of("Verdict", "The evening", "The truth"));
    private final Scroll scroll = new Scroll();
    private final ReplayPane replay;

    /** How many lines of the verdict were read at the gathering, until they have been scrolled past. */
    private int heard;

    private final List<Line> verdict = new ArrayList<>();
    private final List<Line> truth = new ArrayList<>();

    /** For the case that has just ended, which it files away. */
    public static EndingScene closing(Inquiry inquiry) {
        SceneContext context = inquiry.context;
        inquiry.open.close();
        EndingScene scene =
                new EndingScene(context, inquiry.open.game(), inquiry.open.afterword(), context.go::title, () -> {
                    context.go.title();
                    if (inquiry.view.setup().mode() == Setup.Mode.CAREER) {
                        context.store.careers().current().ifPresent(context.go::career);
                    }
                });
        if (inquiry.view.theory().isPresent()) {
            scene.heard = 2 * inquiry.heard;
        }
        return scene;
    }

    /** For one out of the record. */
    public static EndingScene recalling(SceneContext context, Investigation game) {
        return new EndingScene(context, game, List.of(), context.scenes::pop, context.scenes::pop);
    }

    private EndingScene(
            SceneContext context, Investigation game, List<String> afterword, Runnable back, Runnable onward) {
        this.back = back;
        this.onward = onward;
        ending = game.ending().orElseThrow();
        replay = new ReplayPane(game.view(), ending);
        List<Chapter> chapters = ending.chapters();
        verdict.addAll(
                game.view().theory().isPresent()
                        ? Line.paragraphs(chapters.get(0).paragraphs())
                        : Lists.map(chapters.get(0).paragraphs(), Line::plain));
        verdict.addAll(List.of(
                Line.BLANK,
                Line.heading("Verdict: " + ending.outcome().verdict().words()),
                Line.BLANK));
        verdict.addAll(Lists.map(ending.share(), Line::plain));
        verdict.add(Line.faint(context.help.say("score")));
        verdict.add(Line.BLANK);
        verdict.addAll(Lists.map(afterword, Line::plain));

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
                        ? List.of("Left/Right step", "Up/Down follow", "Enter go on", "m the murder", "Esc leave")
                        : List.of("Enter go on", "Tab page", "Up/Down scroll", "Esc leave"));
        tabs.draw(canvas);
        if (replaying) {
            replay.draw(canvas, body);
        } else {
            int width = Math.min(100, body.width());
            if (heard > 0) {
                scroll.jumpTo(Line.wrap(verdict.subList(0, Math.min(heard, verdict.size())), width)
                        .size());
                heard = 0;
            }
            scroll.draw(canvas, body, Line.wrap(tabs.index() == TRUTH ? truth : verdict, width));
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
        boolean goesOn = key.is("Enter") && (tabs.index() == REPLAY || scroll.isAtEnd());
        if (Page.isBack(key)) {
            back.run();
        } else if (goesOn && tabs.index() == TRUTH) {
            onward.run();
        } else if (tabs.handle(goesOn ? Key.of("Tab") : key)) {
            scroll.jumpTo(0);
        } else if (tabs.index() == REPLAY) {
            replay.handle(key);
        } else {
            scroll.handle(key.is("Enter") ? Key.of("Space") : key);
        }
    }
}
