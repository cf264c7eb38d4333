package roguedetective.ui.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import roguedetective.casefile.Rulebook;
import roguedetective.casefile.Theory;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.grid.Rect;
import roguedetective.play.argue.Challenge;
import roguedetective.play.values.Event;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.casebook.CasebookScene;
import roguedetective.ui.context.Inquiry;
import roguedetective.ui.dialog.Reading;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scroll;

/** The numbered assumptions. One is chosen, entries are set against it, and the constable answers. */
public final class TheoryScene implements Scene {
    private static final int INDENT = 4;

    private final Inquiry inquiry;
    private final Scroll scroll = new Scroll();
    private final List<Integer> starts = new ArrayList<>();
    private int chosen;

    public TheoryScene(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    private Theory theory() {
        return inquiry.view.theory().orElseThrow();
    }

    @Override
    public boolean logic() {
        boolean over = inquiry.view.isOver();
        if (over) {
            inquiry.scenes.pop();
        }
        return over;
    }

    @Override
    public void draw(Canvas canvas) {
        Theory theory = theory();
        int standing = theory.standing();
        Rect body = Page.frame(
                canvas,
                "Constable Dunn's theory",
                standing == 0
                        ? "the rest is sound"
                        : standing == 1 ? "one of these is false" : "two of these are false",
                List.of(standing == 0 ? "Up/Down move" : "Enter challenge", "c casebook", "? rules", "Esc back"));
        body = Page.foot(canvas, body, List.of(new Line(theory.comment(), Style.of(Ink.SPEECH))), 0);
        int width = Math.max(1, Math.min(100, body.width()) - INDENT);
        List<List<Line>> blocks = Lists.map(
                theory.assumptions(),
                tenet -> Line.wrap(
                        List.of(tenet.rewritten()
                                .map(text -> new Line("Fallen. " + text, Style.of(Ink.GOOD)))
                                .orElse(Line.plain(tenet.text()))),
                        width));
        boolean roomy = blocks.stream().mapToInt(block -> block.size() + 1).sum() <= body.height() + 1;
        List<Line> lines = new ArrayList<>();
        starts.clear();
        for (List<Line> block : blocks) {
            boolean here = starts.size() == chosen;
            starts.add(lines.size());
            for (Line line : block) {
                String margin =
                        lines.size() > starts.get(starts.size() - 1) ? "" : (here ? ">" : " ") + starts.size() + ".";
                lines.add(new Line(
                        Page.padded(margin, INDENT) + line.text(),
                        here ? line.style().inBold() : line.style()));
            }
            lines.addAll(roomy && starts.size() < blocks.size() ? List.of(Line.BLANK) : List.of());
        }
        scroll.jumpTo(starts.get(chosen));
        scroll.draw(canvas, body, lines);
        if (lines.size() <= body.height()) {
            canvas.placeCursor(new Point(body.x() - 1, body.y() + starts.get(chosen)));
        }
    }

    @Override
    public void handle(Key key) {
        int count = theory().assumptions().size();
        int digit = key.typed().matches("[1-9]") ? Integer.parseInt(key.typed()) - 1 : count;
        if (Page.isBack(key)) {
            inquiry.scenes.pop();
        } else if (key.is("c")) {
            inquiry.scenes.push(CasebookScene.consulting(inquiry));
        } else if (key.is("?")) {
            Rulebook rulebook = inquiry.view.handbook().rulebook();
            inquiry.context.tell(
                    "Fair play",
                    Stream.concat(rulebook.fairPlay().stream(), rulebook.reasoning().stream())
                            .toList());
        } else if (key.is("Enter")) {
            challenge();
        } else if (digit < count) {
            chosen = digit;
        } else if (key.is("Click")) {
            chosen = Math.max(
                    0, Lists.where(starts, start -> start <= key.at().y() - 2).size() - 1);
        } else {
            chosen = Math.max(
                    0,
                    Math.min(
                            count - 1,
                            chosen + (key.is("j", "Down", "WheelDown") ? 1 : key.is("k", "Up", "WheelUp") ? -1 : 0)));
        }
    }

    private void challenge() {
        Theory.Tenet tenet = theory().assumptions().get(chosen);
        int number = chosen + 1;
        if (theory().standing() > 0 && tenet.rewritten().isEmpty()) {
            inquiry.scenes.push(CasebookScene.answering(inquiry, number + ". " + tenet.text(), "challenge", cited -> {
                List<Event> events = inquiry.act(new Challenge(number, cited));
                inquiry.latest.removeIf(event -> event.kind() != Event.Kind.WARNING && event.kind() != Event.Kind.NEWS);
                List<Line> said = new ArrayList<>();
                events.forEach(event -> said.addAll(List.of(Line.of(event, inquiry.view), Line.BLANK)));
                inquiry.scenes.push(new Reading(inquiry.scenes, "You challenge assumption " + number, said));
            }));
        }
    }
}
