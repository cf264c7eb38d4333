package roguedetective.content;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The game's words and tables, each file read when first wanted. Safe to share between threads. */
public final class Assets {
    static final List<String> TABLES = List.of(
            "buildings",
            "court",
            "findings",
            "foes",
            "help",
            "kit",
            "motives",
            "names",
            "narration",
            "notes",
            "people",
            "plots",
            "secrets",
            "themes",
            "truth",
            "weapons");

    private final Map<String, Node> files = new ConcurrentHashMap<>();
    private final String origin;

    Assets(Map<String, Node> overlaid, String origin) {
        files.putAll(overlaid);
        this.origin = origin;
    }

    public static Assets builtIn() {
        return new Assets(Map.of(), "");
    }

    /** The folder laid over the built-in files; empty if there is none. */
    public String origin() {
        return origin;
    }

    /** The file of this name, given without its ending: {@code voices/curt}. */
    public Node file(String name) {
        return files.computeIfAbsent(
                name, key -> load(key).orElseThrow(() -> new BadInput("There is no asset file " + key + ".json.")));
    }

    public Phrases phrases(String name) {
        return new Phrases(file(name));
    }

    /** A voice's phrases. A saved case may name a voice that is gone, and then gets the plainest. */
    public Phrases voice(String name) {
        String path = "voices/" + name;
        if (!files.containsKey(path)) {
            files.put(path, load(path).orElseGet(() -> file("voices/curt")));
        }
        return phrases(path);
    }

    /** How a voice talks in a case with a story. One that has no file of its own talks curtly. */
    public Phrases manner(String voice) {
        String path = "manners/" + voice;
        if (!files.containsKey(path)) {
            files.put(path, load(path).orElseGet(() -> file("manners/curt")));
        }
        return phrases(path);
    }

    static Optional<Node> load(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("/assets/" + name + ".json")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Node(
                            JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8)),
                            name + ".json"));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
