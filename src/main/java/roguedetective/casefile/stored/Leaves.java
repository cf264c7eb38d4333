package roguedetective.casefile.stored;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** How the small values that stored types are made of are spelled. */
final class Leaves {
    private record Leaf<T>(Class<T> type, Function<T, JsonElement> write, Function<JsonElement, T> read) {
        JsonElement of(Object value) {
            return write.apply(type.cast(value));
        }
    }

    private static final Map<Class<?>, Leaf<?>> SPELLINGS = Stream.of(
                    new Leaf<>(String.class, JsonPrimitive::new, Leaves::text),
                    new Leaf<>(Integer.class, JsonPrimitive::new, Leaves::number),
                    new Leaf<>(Boolean.class, JsonPrimitive::new, Leaves::truth),
                    new Leaf<>(PersonId.class, id -> new JsonPrimitive(id.index()), json -> new PersonId(number(json))),
                    new Leaf<>(PlaceId.class, id -> new JsonPrimitive(id.index()), json -> new PlaceId(number(json))),
                    new Leaf<>(Thing.class, thing -> new JsonPrimitive(thing.name()), json -> new Thing(text(json))),
                    new Leaf<>(Point.class, Leaves::pair, Leaves::point),
                    new Leaf<>(
                            BitSet.class,
                            bits -> new JsonPrimitive(Base64.getEncoder().encodeToString(bits.toByteArray())),
                            Leaves::bits))
            .collect(Collectors.toUnmodifiableMap(Leaf::type, spelling -> spelling));

    private Leaves() {}

    static boolean has(Class<?> type) {
        return type.isPrimitive() || type.isEnum() || SPELLINGS.containsKey(type);
    }

    static JsonElement write(Object value, Class<?> type) {
        return type.isEnum()
                ? new JsonPrimitive(((Enum<?>) value).name())
                : spelling(type).of(value);
    }

    static Object read(JsonElement json, Class<?> type) {
        if (!type.isEnum()) {
            return spelling(type).read.apply(json);
        }
        List<Enum<?>> constants = Lists.map(Arrays.asList(type.getEnumConstants()), constant -> (Enum<?>) constant);
        String name = text(json);
        return Lists.first(constants, constant -> constant.name().equals(name))
                .orElseThrow(() -> new Misfit(
                        Misfit.quoted(name) + " is not one of " + String.join(", ", Lists.map(constants, Enum::name))));
    }

    private static Leaf<?> spelling(Class<?> type) {
        return Objects.requireNonNull(
                SPELLINGS.get(type == int.class ? Integer.class : type == boolean.class ? Boolean.class : type));
    }

    private static String text(JsonElement json) {
        Misfit.unless(
                json.isJsonPrimitive() && json.getAsJsonPrimitive().isString(), "", "expected text in double quotes");
        return json.getAsString();
    }

    private static boolean truth(JsonElement json) {
        Misfit.unless(json.isJsonPrimitive() && json.getAsJsonPrimitive().isBoolean(), "", "expected true or false");
        return json.getAsBoolean();
    }

    private static int number(JsonElement json) {
        try {
            return Integer.parseInt(
                    json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber() ? json.getAsString() : "");
        } catch (NumberFormatException notWhole) {
            throw new Misfit("expected a whole number");
        }
    }

    private static JsonArray pair(Point point) {
        JsonArray pair = new JsonArray();
        pair.add(point.x());
        pair.add(point.y());
        return pair;
    }

    private static Point point(JsonElement json) {
        Misfit.unless(json.isJsonArray() && json.getAsJsonArray().size() == 2, "", "expected a point, as [x, y]");
        return new Point(
                number(json.getAsJsonArray().get(0)),
                number(json.getAsJsonArray().get(1)));
    }

    private static BitSet bits(JsonElement json) {
        try {
            return BitSet.valueOf(Base64.getDecoder().decode(text(json)));
        } catch (IllegalArgumentException notBase64) {
            throw new Misfit("expected Base64");
        }
    }
}
