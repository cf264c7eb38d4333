package roguedetective.ui.accuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Charge;
import roguedetective.casefile.ChargeSheet;
import roguedetective.casefile.Rulebook;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.action.Accuse;
import roguedetective.play.action.GiveUp;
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
import roguedetective.village.Person;

/** The charge sheet. It says what each count means, keeps what was filled in, and asks before the one chance is spent. */
public final class AccuseScene implements Scene {
    private final Inquiry inquiry;
    private final Scenes scenes;
    private final Chooser chooser = new Chooser();
    private final Set<Integer> cited = new TreeSet<>();
    private @Nullable Person who;

    /** By the name of the blank. */
    private final Map<String, String> answers = new HashMap<>();

    public AccuseScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        scenes = inquiry.scenes;
    }

    private ChargeSheet sheet() {
        return inquiry.view.handbook().chargeSheet(inquiry.view.casebook());
    }

    private List<Menu.Choice> rows() {
        ChargeSheet sheet = sheet();
        List<Menu.Choice> rows = Lists.map(sheet.blanks(), this::field);
        rows.add(
                0,
                field(
                        "Who",
                        who == null ? "" : who.name(),
                        Lists.map(
                                inquiry.village.suspects(),
                                person -> option(person.name(), person.trade(), () -> who = person))));
        rows.add(new Menu.Choice(
                "Entries", cited.isEmpty() ? "…" : String.join(" ", Lists.map(cited, String::valueOf)), false, () -> {
                    chooser.handle(Key.of("Down"));
                    scenes.push(CasebookScene.citing(inquiry, cited, sheet.mostCited()));
                }));
        rows.add(new Menu.Choice(
                "Go before the inquest",
                "",
                who == null || answers.size() < sheet.blanks().size(),
                this::commit));
        rows.add(new Menu.Choice("Give up the case", "", true, () -> confirm(new GiveUp())));
        return rows;
    }

    /** The answers that the casebook ties to the accused come first. */
    private Menu.Choice field(ChargeSheet.Blank blank) {
        List<ChargeSheet.Answer> offered = new ArrayList<>(blank.answers());
        offered.sort(
                Comparator.comparing(answer -> who == null || !answer.about().contains(who.id())));
        return field(
                English.capital(blank.name()),
                answers.getOrDefault(blank.name(), ""),
                Lists.map(
                        offered,
                        answer -> option(
                                answer.name(),
                                inquiry.dossier.holdersOf(answer),
                                () -> answers.put(blank.name(), answer.name()))));
    }

    private Menu.Choice field(String label, String value, List<Menu.Choice> options) {
        return new Menu.Choice(
                label,
                value.isEmpty() ? "…" : value,
                false,
                () -> scenes.push(new Menu(scenes, label + "?", options).filtered()));
    }

    private Menu.Choice option(String label, String aside, Runnable set) {
        return new Menu.Choice(label, aside, false, () -> {
            set.run();
            chooser.handle(Key.of("Down"));
        });
    }

    private void commit() {
        List<String> given = Lists.map(sheet().blanks(), blank -> answers.getOrDefault(blank.name(), ""));
        if (who == null || given.contains("")) {
            chooser.choose(who == null ? 0 : 1 + given.indexOf(""));
        } else {
            confirm(new Accuse(new Charge(who.id(), given, List.copyOf(cited))));
        }
    }

    private void confirm(Action action) {
        inquiry.ifSure(action, () -> {
            scenes.pop();
            inquiry.act(action);
        });
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(
                canvas,
                "The accusation",
                inquiry.view.time().dayAndTime(),
                List.of("Enter fill in", "? what the court wants", "Esc back"));
        body = Page.foot(canvas, body, inquiry.coaching(".charge"), 0);
        List<Menu.Choice> rows = rows();
        chooser.drawLines(
                canvas,
                new Rect(body.x(), body.y(), body.width(), rows.size()),
                rows.size(),
                i -> new Line(
                        rows.get(i).aside().isEmpty()
                                ? rows.get(i).label()
                                : Page.padded(rows.get(i).label(), 9)
                                        + rows.get(i).aside(),
                        rows.get(i).stale() ? Style.FAINT : Style.PLAIN));
        Rect rest = new Rect(body.x(), body.y() + rows.size() + 1, body.width(), body.height() - rows.size() - 1);
        Rulebook rulebook = inquiry.view.handbook().rulebook();
        Page.rule(canvas, rest.y() - 1);
        Line.draw(
                canvas,
                rest,
                Lists.first(
                                Lists.map(
                                        List.of(rulebook.court(), rulebook.courtInShort()),
                                        text -> Line.wrap(Lists.map(text, Line::plain), rest.width())),
                                lines -> lines.size() <= rest.height())
                        .orElse(List.of()));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            scenes.pop();
        } else if (key.is("?")) {
            inquiry.context.tell(
                    "What the court wants", inquiry.view.handbook().rulebook().proof());
        } else if (chooser.picks(key)) {
            chooser.of(rows()).ifPresent(row -> row.run().run());
        }
    }
}
