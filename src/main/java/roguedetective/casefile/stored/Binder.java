package roguedetective.casefile.stored;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import roguedetective.grid.Lists;

/** Reads JSON into stored types. Gson's own binding would take a missing field for zero or null, and 1.5 for 1. */
record Binder(boolean omitsNulls, Consumer<Object> check) {
    Object read(JsonElement json, Type type) {
        Object value = value(json, type);
        check.accept(value);
        return value;
    }

    private Object value(JsonElement json, Type type) {
        Class<?> raw = Shape.raw(type);
        if (raw == Optional.class) {
            return json.isJsonNull() ? Optional.empty() : Optional.of(read(json, Shape.argument(type, 0)));
        }
        if (raw == List.class) {
            return list(json, Shape.argument(type, 0));
        }
        if (Leaves.has(raw)) {
            return Leaves.read(json, raw);
        }
        Misfit.unless(json.isJsonObject(), "", "expected an object in { }");
        JsonObject object = json.getAsJsonObject();
        return raw == Map.class
                ? map(object, type)
                : raw.isSealed() ? member(object, Shape.of(raw)) : fields(object, Shape.of(raw));
    }

    private List<Object> list(JsonElement json, Type type) {
        Misfit.unless(json.isJsonArray(), "", "expected a list in [ ]");
        List<Object> items = new ArrayList<>();
        for (JsonElement item : json.getAsJsonArray()) {
            try {
                items.add(read(item, type));
            } catch (Misfit fault) {
                throw fault.under("[" + items.size() + "]");
            }
        }
        return items;
    }

    private Map<Object, Object> map(JsonObject object, Type type) {
        Map<Object, Object> map = new LinkedHashMap<>();
        object.asMap()
                .forEach((key, json) -> map.put(
                        read(new JsonPrimitive(key), Shape.argument(type, 0)),
                        under(key, json, Shape.argument(type, 1))));
        return map;
    }

    private Object member(JsonObject object, Shape family) {
        String name = object.size() == 1 ? object.keySet().iterator().next() : "";
        Class<?> member = family.members.get(name);
        if (member == null) {
            throw new Misfit(
                    "expected an object whose one key is one of " + String.join(", ", family.members.keySet()));
        }
        return under(name, object.get(name), member);
    }

    private Object fields(JsonObject object, Shape shape) {
        List<Object> values = new ArrayList<>();
        int found = 0;
        for (Shape.Part part : shape.parts) {
            JsonElement json = object.get(part.name());
            if (json == null && !(omitsNulls && Shape.raw(part.type()) == Optional.class)) {
                throw new Misfit(Misfit.quoted(part.name()) + " is missing");
            }
            found += json == null ? 0 : 1;
            values.add(under(part.name(), json == null ? JsonNull.INSTANCE : json, part.type()));
        }
        if (found < object.size()) {
            List<String> names = Lists.map(shape.parts, Shape.Part::name);
            throw new Misfit("there is no field "
                    + Misfit.quoted(Lists.first(object.keySet(), key -> !names.contains(key))
                            .orElseThrow()));
        }
        return shape.make(values);
    }

    private Object under(String key, JsonElement json, Type type) {
        try {
            return read(json, type);
        } catch (Misfit fault) {
            throw fault.under(key);
        }
    }
}
