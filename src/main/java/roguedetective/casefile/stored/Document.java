package roguedetective.casefile.stored;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * JSON that is to be read as a stored type: a record of numbers, text, ids, points, enums, lists, maps, optionals and
 * other such records. A member of a sealed family is an object with one key, the name of its record.
 *
 * @param omitsNulls whether an empty optional is left out, as in format 1, and not written as null
 */
public record Document(JsonElement json, boolean omitsNulls) {
    public static Document of(Record stored) {
        return new Document(write(stored, stored.getClass()), false);
    }

    /** Throws {@link Misfit} for a field that is missing, unknown or of the wrong kind. */
    public <T extends Record> T as(Class<T> type) {
        return type.cast(new Binder(omitsNulls, value -> {}).read(json, type));
    }

    /** Hands every value to a check, innermost first, and says where it was if the check throws {@link Misfit}. */
    public void check(Class<? extends Record> type, Consumer<Object> check) {
        new Binder(omitsNulls, check).read(json, type);
    }

    /** One field of an object. */
    private Document part(String name) {
        Misfit.unless(json.isJsonObject(), "", "expected an object in { }");
        JsonElement part = json.getAsJsonObject().get(name);
        if (part == null) {
            throw new Misfit(Misfit.quoted(name) + " is missing");
        }
        return new Document(part, omitsNulls);
    }

    public boolean has(String name) {
        return json.isJsonObject() && json.getAsJsonObject().has(name);
    }

    /** Reads one field, so that any fault in it is named from here. */
    public <T> T read(String name, Function<Document, T> reader) {
        Document part = part(name);
        try {
            return reader.apply(part);
        } catch (Misfit fault) {
            throw fault.under(name);
        }
    }

    public String text() {
        return (String) Leaves.read(json, String.class);
    }

    public int number() {
        return (Integer) Leaves.read(json, int.class);
    }

    private static JsonElement write(Object value, Type type) {
        Class<?> raw = Shape.raw(type);
        if (raw == Optional.class) {
            return ((Optional<?>) value)
                    .map(present -> write(present, Shape.argument(type, 0)))
                    .orElse(JsonNull.INSTANCE);
        }
        if (raw == List.class) {
            JsonArray array = new JsonArray();
            Type each = Shape.argument(type, 0);
            ((List<?>) value).forEach(item -> array.add(write(item, each)));
            return array;
        }
        if (Leaves.has(raw)) {
            return Leaves.write(value, raw);
        }
        JsonObject object = new JsonObject();
        if (raw == Map.class) {
            ((Map<?, ?>) value)
                    .forEach((key, item) -> object.add(
                            write(key, Shape.argument(type, 0)).getAsString(), write(item, Shape.argument(type, 1))));
        } else if (raw.isSealed()) {
            object.add(value.getClass().getSimpleName(), write(value, value.getClass()));
        } else {
            Shape.of(raw).parts.forEach(part -> object.add(part.name(), write(part.of(value), part.type())));
        }
        return object;
    }
}
