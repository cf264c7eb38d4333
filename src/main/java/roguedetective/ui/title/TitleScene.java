package roguedetective.ui.title;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.content.English;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.store.CaseStore;
import roguedetective.store.OpenCase;
import roguedetective.store.Seeds;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.dialog.Menu;
import roguedetective.ui.dialog.TextBox;
import roguedetective.ui.help.Help;
import roguedetective.ui.widget.Chooser;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.LineEditor;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** The first menu. */
public final class TitleScene implements Scene {
    private record Item(String key, String label, Runnable run) {}

    private static final List<String> SKYLINE = List.of(
            "   ♣        †                          ♣  ",
            " ♣ ♣♣  ___ /^\\   ____    ☼   _____    ♣♣ ♣",
            "  ♣♣  /___\\| |__/____\\   │  /_____\\    ♣♣ ",
            "  │   |_+_||_+__|_=_+|   │  |=_+_=|  @  │ ");

    private final SceneContext context;
    private final Scenes scenes;
    private final CaseStore store;
    private final Chooser chooser = new Chooser();
    private @Nullable List<Item> items;

    public TitleScene(SceneContext context) {
        this.context = context;
        scenes = context.scenes;
        store = context.store;
    }

    /** Not made until shown: a game that opens on the map has no need to look through the saves. */
    private List<Item> items() {
        if (items == null) {
            items = new ArrayList<>();
            List<CaseStore.Unfinished> saves = store.unfinished();
            if (!saves.isEmpty()) {
                items.add(new Item("c", "Continue", () -> resume(saves)));
            }
            items.addAll(List.of(
                    new Item("n", "New case", () -> chooseCase("New case", store.freshName())),
                    new Item(
                            "b",
                            "Case by name",
                            () -> askFor(
                                    "Case by name", "name", name -> chooseCase("Case " + name, Seeds.caseName(name)))),
                    new Item("f", "First case, with a guide", () -> context.go.play(store.openGuided())),
                    new Item(
                            "s",
                            "Classic case by seed",
                            () -> askFor(
                                    "Classic case by seed",
                                    "seed",
                                    seed -> chooseRank(
                                            "Seed " + seed, store.seedsRulebook(), rank -> store.open(seed, rank)))),
                    new Item("d", "Daily case", () -> chooseCase("Daily case", Seeds.daily())),
                    new Item(
                            "a",
                            "A career",
                            () -> context.go.career(store.careers().resumeOrBegin(Seeds.random()))),
                    new Item("r", "Record", () -> scenes.push(new RecordMenu(context).scene())),
                    new Item("o", "Options", () -> scenes.push(new OptionsScene(context))),
                    new Item("?", "Help", () -> scenes.push(Help.scene(context, store.rulebook(), true))),
                    new Item("q", "Quit", scenes::close)));
        }
        return items;
    }

    private void resume(List<CaseStore.Unfinished> saves) {
        if (saves.size() == 1) {
            context.go.play(store.resume(saves.get(0)));
        } else {
            scenes.push(new Menu(
                    scenes,
                    "Continue",
                    Lists.map(
                            saves, save -> new Menu.Choice(save.title(), () -> context.go.play(store.resume(save))))));
        }
    }

    private void askFor(String title, String what, Consumer<String> then) {
        scenes.push(new TextBox(
                scenes,
                title,
                "Any number or words. The same " + what + " and rank give everyone the same case.",
                new LineEditor("", Seeds.LONGEST),
                typed -> then.accept(Seeds.tidy(typed))));
    }

    private void chooseCase(String title, String name) {
        chooseRank(title, store.rulebook(), rank -> store.openNamed(name, rank));
    }

    private void chooseRank(String title, Rulebook rulebook, Function<Rank, OpenCase> open) {
        scenes.push(new Menu(
                scenes,
                title + ": choose a rank",
                Lists.map(
                        List.of(Rank.values()),
                        rank -> new Menu.Choice(
                                English.capital(English.key(rank)),
                                rulebook.ranks().getOrDefault(rank, ""),
                                false,
                                () -> context.go.play(open.apply(rank))))));
    }

    @Override
    public void draw(Canvas canvas) {
        List<Item> menu = items();
        boolean roomy = canvas.height() >= 22;
        int x = Math.max(0, (canvas.width() - 42) / 2);
        int y = Math.max(0, (canvas.height() - menu.size() - (roomy ? 10 : 5)) / 2);
        for (String row : roomy ? SKYLINE : List.<String>of()) {
            for (int i = 0; i < row.length(); i++) {
                char c = row.charAt(i);
                canvas.put(
                        x + i,
                        y,
                        c,
                        Style.of(
                                c == '♣'
                                        ? Ink.TREE
                                        : c == '☼' || c == '=' ? Ink.FIRE : c == '@' ? Ink.PLAYER : Ink.WALL));
            }
            y++;
        }
        y += roomy ? 1 : 0;
        canvas.text(x + 6, y, "R O G U E   D E T E C T I V E", Style.HEADING);
        canvas.text(x + 2, y + 1, "One of them did it. You can prove it.", Style.FAINT);
        chooser.drawLines(
                canvas,
                new Rect(x + 6, y + 3, 29, menu.size()),
                menu.size(),
                i -> Line.plain(" " + menu.get(i).key + "  " + menu.get(i).label));
        Page.tips(canvas, 1, List.of("Up/Down move", "Enter choose", "q quit"));
    }

    @Override
    public void handle(Key key) {
        (chooser.picks(key) ? chooser.of(items()) : Lists.first(items(), item -> key.is(item.key)))
                .ifPresent(item -> item.run.run());
    }
}
