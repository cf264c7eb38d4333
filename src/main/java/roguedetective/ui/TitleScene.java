package roguedetective.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roguedetective.content.English;
import roguedetective.deduction.Rank;
import roguedetective.grid.Lists;
import roguedetective.grid.Rect;
import roguedetective.store.Desk;
import roguedetective.terminal.Canvas;
import roguedetective.terminal.Ink;
import roguedetective.terminal.Key;
import roguedetective.terminal.Style;

/** The first menu. */
final class TitleScene implements Scene {
    private record Item(String key, String label, Runnable run) {}

    private static final List<String> SKYLINE = List.of(
            "   ♣        †                          ♣  ",
            " ♣ ♣♣  ___ /^\\   ____    ☼   _____    ♣♣ ♣",
            "  ♣♣  /___\\| |__/____\\   │  /_____\\    ♣♣ ",
            "  │   |_+_||_+__|_=_+|   │  |=_+_=|  @  │ ");

    private final Sitting sitting;
    private final Scenes scenes;
    private final Desk desk;
    private final Chooser chooser = new Chooser();
    private @Nullable List<Item> items;

    TitleScene(Sitting sitting) {
        this.sitting = sitting;
        scenes = sitting.scenes;
        desk = sitting.desk;
    }

    /** Not made until shown: a game that opens on the map has no need to look through the saves. */
    private List<Item> items() {
        if (items == null) {
            items = new ArrayList<>();
            List<Desk.Unfinished> saves = desk.unfinished();
            if (!saves.isEmpty()) {
                items.add(new Item("c", "Continue", () -> resume(saves)));
            }
            items.addAll(List.of(
                    new Item("n", "New case", () -> chooseRank("New case", Desk.randomSeed())),
                    new Item("f", "First case, with a guide", () -> sitting.play(desk.openGuided())),
                    new Item(
                            "s",
                            "Case by seed",
                            () -> scenes.push(new Question(
                                    scenes,
                                    "Case by seed",
                                    "Any number or words. The same seed and rank give everyone the same case.",
                                    new LineEditor("", Desk.MAX_SEED),
                                    seed -> chooseRank("Seed " + Desk.tidySeed(seed), Desk.tidySeed(seed))))),
                    new Item("d", "Daily case", () -> chooseRank("Daily case", Desk.dailySeed())),
                    new Item("a", "A career", () -> sitting.career(Desk.randomSeed())),
                    new Item("r", "Record", this::showRecord),
                    new Item("o", "Options", () -> scenes.push(new OptionsScene(sitting))),
                    new Item("?", "Help", () -> scenes.push(Help.scene(sitting))),
                    new Item("q", "Quit", scenes::close)));
        }
        return items;
    }

    private void resume(List<Desk.Unfinished> saves) {
        if (saves.size() == 1) {
            sitting.play(desk.resume(saves.get(0)));
        } else {
            scenes.push(new Menu(
                    scenes,
                    "Continue",
                    Lists.map(saves, save -> new Menu.Choice(save.title(), () -> sitting.play(desk.resume(save))))));
        }
    }

    private void chooseRank(String title, String seed) {
        scenes.push(new Menu(
                scenes,
                title + ": choose a rank",
                Lists.map(
                        List.of(Rank.values()),
                        rank -> new Menu.Choice(
                                English.capital(English.key(rank)),
                                rank.suspects() + " suspects. " + sitting.help.say("rank." + English.key(rank)),
                                false,
                                () -> sitting.play(desk.open(seed, rank))))));
    }

    private void showRecord() {
        List<Line> cases = Lists.map(desk.records().all(), line -> Line.plain(line.words()));
        Collections.reverse(cases);
        List<Line> lines = new ArrayList<>(List.of(Line.heading("Best careers")));
        lines.addAll(desk.careers().scores().stream()
                .limit(10)
                .map(score -> Line.plain(score.words()))
                .toList());
        lines.addAll(lines.size() == 1 ? List.of(Line.faint("None yet.")) : List.of());
        lines.addAll(List.of(Line.BLANK, Line.heading("Cases, latest first")));
        lines.addAll(cases.isEmpty() ? List.of(Line.faint("None yet.")) : cases);
        scenes.push(new Reading(scenes, "Record", lines));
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
