package roguedetective.ui.help;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.Rulebook;
import roguedetective.grid.Lists;
import roguedetective.terminal.paint.Style;
import roguedetective.ui.context.SceneContext;
import roguedetective.ui.dialog.Leaflet;
import roguedetective.ui.keys.Command;
import roguedetective.ui.keys.Keymap;
import roguedetective.ui.widget.Line;
import roguedetective.ui.widget.Page;
import roguedetective.ui.widget.Scene;
import roguedetective.ui.widget.Scenes;

/** The keys as they are bound, the glyphs, and the rules. */
public final class Help {
    private Help() {}

    public static Scene scene(SceneContext context, Rulebook rulebook, boolean fieldwork) {
        Scenes scenes = context.scenes;
        Map<String, List<Line>> pages = new LinkedHashMap<>();
        pages.put("Keys", keys(context.keymap));
        pages.put("Fair play", Line.paragraphs(rulebook.fairPlay()));
        pages.put("Proof", Line.paragraphs(rulebook.proof()));
        pages.put(
                fieldwork ? "Fieldwork" : "Danger",
                Line.paragraphs(
                        fieldwork
                                ? context.store
                                        .assets()
                                        .phrases("cases/fieldwork")
                                        .all("help")
                                : context.help.all("danger")));
        pages.put("Glyphs", Lists.map(context.help.all("glyphs"), Line::plain));
        return new Leaflet(scenes, pages);
    }

    private static List<Line> keys(Keymap keymap) {
        List<Line> lines = new ArrayList<>();
        for (List<Command> row : List.of(
                List.of(Command.NORTH_WEST, Command.NORTH, Command.NORTH_EAST),
                List.of(Command.WEST, Command.WAIT, Command.EAST),
                List.of(Command.SOUTH_WEST, Command.SOUTH, Command.SOUTH_EAST))) {
            lines.add(new Line(
                    String.join("", Lists.map(row, command -> Page.padded(String.join(" ", keymap.keys(command)), 16))),
                    Style.KEY));
        }
        lines.add(
                Line.plain(
                        "These walk; with Shift they run. Walk into a person to talk, a door to open it, furniture to search it, a foe to strike. A click walks there."));
        for (Command command : Command.values()) {
            if (!command.does.isEmpty()) {
                lines.add(Line.plain(Page.padded(String.join(" ", keymap.keys(command)), 12) + command.does));
            }
        }
        return lines;
    }
}
