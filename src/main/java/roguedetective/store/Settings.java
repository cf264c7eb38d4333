package roguedetective.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.content.BadInput;
import roguedetective.content.LooseJson;
import roguedetective.content.Node;
import roguedetective.content.Spelling;
import roguedetective.content.TextFile;
import roguedetective.grid.Lists;
import roguedetective.store.disk.SafeFile;

/** The player's choices. {@code keys} holds only the bindings that differ from the usual ones. */
public record Settings(
        String theme,
        boolean ascii,
        boolean mouse,
        boolean danger,
        boolean relaxed,
        int fontSize,
        Map<String, List<String>> keys) {
    public static final Settings USUAL = new Settings("auto", false, true, true, false, 16, Map.of());
    public static final int SMALLEST_FONT = 8;
    public static final int LARGEST_FONT = 48;

    /** The settings file has a version of its own, apart from the saves'. */
    private static final int FORMAT = 1;

    private static final List<String> NAMES =
            List.of("theme", "ascii", "mouse", "danger", "relaxed", "fontSize", "keys", "format");

    public static Settings read(Path file, List<String> themes) {
        if (!Files.exists(file) || TextFile.read(file, LooseJson.MAX_KILOBYTES).isBlank()) {
            return USUAL;
        }
        Node root = new Node(LooseJson.read(file), file.toString());
        Map<String, Node> given = new HashMap<>();
        for (String key : root.keys()) {
            String name = Lists.first(NAMES, key.replaceAll("[ _-]", "")::equalsIgnoreCase)
                    .orElseThrow(
                            () -> root.fault("there is no setting \"" + key + "\"." + Spelling.didYouMean(key, NAMES)));
            given.put(name, root.get(key));
        }
        Function<String, Optional<Node>> setting = name -> Optional.ofNullable(given.get(name));
        if (setting.apply("format").map(node -> node.number(1, 9999)).orElse(1) > FORMAT) {
            throw root.fault("it is from a newer version of the game.");
        }
        Map<String, List<String>> keys = new LinkedHashMap<>();
        setting.apply("keys")
                .ifPresent(node -> node.keys()
                        .forEach(command -> keys.put(command.strip().toLowerCase(Locale.ROOT), node.texts(command))));
        return new Settings(
                setting.apply("theme").map(node -> node.oneOf(themes)).orElse(USUAL.theme),
                setting.apply("ascii").map(Node::truth).orElse(USUAL.ascii),
                setting.apply("mouse").map(Node::truth).orElse(USUAL.mouse),
                setting.apply("danger").map(Node::truth).orElse(USUAL.danger),
                setting.apply("relaxed").map(Node::truth).orElse(USUAL.relaxed),
                setting.apply("fontSize")
                        .map(node -> node.number(SMALLEST_FONT, LARGEST_FONT))
                        .orElse(USUAL.fontSize),
                keys);
    }

    /** With one setting changed, by its name in the file. */
    public Settings with(String name, Object value) {
        JsonObject json = gson().toJsonTree(this).getAsJsonObject();
        json.add(name, gson().toJsonTree(value));
        return gson().fromJson(json, Settings.class);
    }

    /** Changes one setting in the file and leaves the rest as they are there, whatever flags are in force. */
    public static void change(Path file, List<String> themes, String name, Object value) {
        JsonObject json =
                gson().toJsonTree(read(file, themes).with(name, value)).getAsJsonObject();
        json.addProperty("format", FORMAT);
        try {
            // The options screen cannot keep comments, so a file that has any is first copied whole.
            Path original = file.resolveSibling(file.getFileName() + ".original");
            if (Files.exists(file)
                    && TextFile.read(file, LooseJson.MAX_KILOBYTES).matches("(?s).*(//|/\\*|#).*")) {
                Files.copy(file, original, StandardCopyOption.REPLACE_EXISTING);
            }
            new SafeFile(file).write(gson().toJson(json) + "\n");
        } catch (IOException fault) {
            throw new BadInput("Cannot write " + file + ": " + BadInput.reason(fault) + ".", fault);
        }
    }

    private static Gson gson() {
        return new GsonBuilder().disableHtmlEscaping().setPrettyPrinting().create();
    }
}
