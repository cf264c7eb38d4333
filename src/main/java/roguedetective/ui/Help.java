package roguedetective.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import roguedetective.grid.Lists;
import roguedetective.terminal.Style;

/** The keys as they are bound, the glyphs, and the rules. */
final class Help {
    private Help() {}

    static Scene scene(Sitting sitting) {
        Scenes scenes = sitting.scenes;
        Map<String, List<Line>> pages = new LinkedHashMap<>();
        pages.put("Keys", keys(sitting.keymap));
        pages.put("Fair play", Line.paragraphs(sitting.help.all("rules")));
        pages.put(
                "Proof",
                Line.paragraphs(
                        Stream.concat(sitting.help.all("counts").stream(), sitting.help.all("reasoning").stream())
                                .toList()));
        pages.put("Danger", Line.paragraphs(sitting.help.all("danger")));
        pages.put("Glyphs", Lists.map(sitting.help.all("glyphs"), Line::plain));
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
