package roguedetective.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Phrases;
import roguedetective.evidence.Casebook;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.play.Accuse;
import roguedetective.play.Action;
import roguedetective.play.Caution;
import roguedetective.play.GiveUp;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Key;
import roguedetective.terminal.Style;
import roguedetective.village.Person;

/** The charge sheet. It says what each count means, keeps what was filled in, and asks before the one chance is spent. */
final class AccuseScene implements Scene {
    private final Inquiry inquiry;
    private final Scenes scenes;
    private final Chooser chooser = new Chooser();
    private final Set<Integer> cited = new TreeSet<>();
    private @Nullable Person who;
    private @Nullable Thing weapon;
    private @Nullable String motive;

    AccuseScene(Inquiry inquiry) {
        this.inquiry = inquiry;
        scenes = inquiry.scenes;
    }

    private List<Menu.Choice> rows() {
        Casebook casebook = inquiry.view.casebook();
        List<Thing> weapons = new ArrayList<>(casebook.weapons());
        weapons.add(Accuse.UNKNOWN_WEAPON);
        List<String> motives = new ArrayList<>(casebook.motives());
        motives.sort(Comparator.comparing(
                name -> who == null || !inquiry.dossier.holdersOf(name).contains(who.name())));
        motives.add(Accuse.UNKNOWN_MOTIVE);
        return List.of(
                field(
                        "Who",
                        who == null ? "" : who.name(),
                        Lists.map(
                                inquiry.village.suspects(),
                                person -> option(person.name(), person.trade(), () -> who = person))),
                field(
                        "Weapon",
                        weapon == null ? "" : weapon.name(),
                        Lists.map(weapons, thing -> option(thing.name(), "", () -> weapon = thing))),
                field(
                        "Motive",
                        motive == null ? "" : motive,
                        Lists.map(motives, name -> option(name, inquiry.dossier.holdersOf(name), () -> motive = name))),
                new Menu.Choice(
                        "Entries",
                        cited.isEmpty() ? "…" : String.join(" ", Lists.map(cited, String::valueOf)),
                        false,
                        () -> {
                            chooser.handle(Key.of("Down"));
                            scenes.push(CasebookScene.citing(inquiry, cited));
                        }),
                new Menu.Choice(
                        "Go before the inquest", "", who == null || weapon == null || motive == null, this::commit),
                new Menu.Choice("Give up the case", "", true, () -> confirm(new GiveUp())));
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
        if (who == null || weapon == null || motive == null) {
            chooser.choose(who == null ? 0 : weapon == null ? 1 : 2);
        } else {
            confirm(new Accuse(who.id(), weapon, motive, List.copyOf(cited)));
        }
    }

    private void confirm(Action action) {
        inquiry.ifSure(Caution.before(action, inquiry.view), () -> {
            scenes.pop();
            inquiry.act(action);
        });
    }

    @Override
    public void draw(Canvas canvas) {
        Rect body = Page.frame(
                canvas,
                "The accusation",
                inquiry.view.clock().dayAndTime(),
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
        Phrases help = inquiry.sitting.help;
        Page.rule(canvas, rest.y() - 1);
        Line.draw(
                canvas,
                rest,
                Lists.first(
                                Lists.map(
                                        List.of("counts", "counts.brief"),
                                        key -> Line.wrap(Lists.map(help.all(key), Line::plain), rest.width())),
                                lines -> lines.size() <= rest.height())
                        .orElse(List.of()));
    }

    @Override
    public void handle(Key key) {
        if (Page.isBack(key)) {
            scenes.pop();
        } else if (key.is("?")) {
            inquiry.sitting.tell(
                    "What the court wants",
                    Stream.concat(
                                    inquiry.sitting.help.all("counts").stream(),
                                    inquiry.sitting.help.all("reasoning").stream())
                            .toList());
        } else if (chooser.picks(key)) {
            chooser.of(rows()).ifPresent(row -> row.run().run());
        }
    }
}
