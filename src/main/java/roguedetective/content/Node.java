package roguedetective.content;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import roguedetective.grid.Lists;

/** A value in a JSON file that knows where it stands, so that a mistake is named by file and place. */
public final class Node {
    private final JsonElement value;
    private final String file;
    private final String path;

    public Node(JsonElement value, String file) {
        this(value, file, "");
    }

    private Node(JsonElement value, String file, String path) {
        this.value = value;
        this.file = file;
        this.path = path;
    }

    public BadInput fault(String complaint) {
        return new BadInput(file + (path.isEmpty() ? "" : ", at " + path) + ": " + complaint);
    }

    public boolean has(String key) {
        return object().has(key);
    }

    public Node get(String key) {
        JsonElement member = object().get(key);
        if (member == null) {
            throw fault("\"" + key + "\" is missing.");
        }
        return new Node(member, file, path.isEmpty() ? key : path + "." + key);
    }

    public List<String> keys() {
        return List.copyOf(object().keySet());
    }

    public List<Node> items() {
        if (!value.isJsonArray()) {
            throw fault("expected a list in [ ].");
        }
        List<Node> items = new ArrayList<>();
        for (JsonElement item : value.getAsJsonArray()) {
            items.add(new Node(item, file, path + "[" + items.size() + "]"));
        }
        return items;
    }

    public String text() {
        if (!(value instanceof JsonPrimitive primitive && primitive.isString())) {
            throw fault("expected text in double quotes.");
        }
        return value.getAsString();
    }

    public String text(String key) {
        return get(key).text();
    }

    /** A list of texts; one text alone counts as a list of one. */
    public List<String> texts() {
        List<String> texts = value.isJsonArray() ? Lists.map(items(), Node::text) : List.of(text());
        if (texts.isEmpty()) {
            throw fault("the list is empty.");
        }
        return texts;
    }

    public List<String> texts(String key) {
        return get(key).texts();
    }

    /** Every text in it, at any depth. */
    public List<Node> leaves() {
        if (value.isJsonPrimitive()) {
            return value.getAsJsonPrimitive().isString() ? List.of(this) : List.of();
        }
        List<Node> inside =
                value.isJsonObject() ? Lists.map(keys(), this::get) : value.isJsonArray() ? items() : List.of();
        return inside.stream().flatMap(each -> each.leaves().stream()).toList();
    }

    /** Its file, and its place there. */
    public String address() {
        return file + " " + path;
    }

    public int number(int least, int most) {
        String written = value.isJsonPrimitive() ? value.getAsString().strip() : "";
        try {
            double number = Double.parseDouble(written);
            if (number >= least && number <= most && number == Math.rint(number)) {
                return (int) number;
            }
        } catch (NumberFormatException notANumber) {
            // Answered below, as for a number out of range.
        }
        throw fault("expected a whole number from " + least + " to " + most + ".");
    }

    /** False when the key is absent. */
    public boolean flag(String key) {
        return has(key) && get(key).truth();
    }

    public boolean truth() {
        return switch (value.isJsonPrimitive() ? value.getAsString().strip().toLowerCase(Locale.ROOT) : "") {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw fault("expected true or false.");
        };
    }

    public String oneOf(Collection<String> allowed) {
        String word = text().strip().toLowerCase(Locale.ROOT);
        if (!allowed.contains(word)) {
            throw fault("\"" + text() + "\" is not one of " + String.join(", ", allowed) + ".");
        }
        return word;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(
                type,
                oneOf(Lists.map(List.of(type.getEnumConstants()), English::key)).toUpperCase(Locale.ROOT));
    }

    JsonElement json() {
        return value;
    }

    private JsonObject object() {
        if (!value.isJsonObject()) {
            throw fault("expected an object in { }.");
        }
        return value.getAsJsonObject();
    }
}
