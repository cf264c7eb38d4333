package roguedetective.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import roguedetective.evidence.Thing;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** How the game's values are spelled in JSON. */
public final class Json {
    public static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeAdapter(
                    PersonId.class,
                    Json.<PersonId>as(id -> new JsonPrimitive(id.index()), json -> new PersonId(json.getAsInt())))
            .registerTypeAdapter(
                    PlaceId.class,
                    Json.<PlaceId>as(id -> new JsonPrimitive(id.index()), json -> new PlaceId(json.getAsInt())))
            .registerTypeAdapter(
                    Thing.class,
                    Json.<Thing>as(thing -> new JsonPrimitive(thing.name()), json -> new Thing(json.getAsString())))
            .registerTypeAdapter(
                    Point.class,
                    as(
                            Json::pair,
                            json -> new Point(
                                    json.getAsJsonArray().get(0).getAsInt(),
                                    json.getAsJsonArray().get(1).getAsInt())))
            .registerTypeAdapter(
                    BitSet.class,
                    Json.<BitSet>as(
                            bits -> new JsonPrimitive(Base64.getEncoder().encodeToString(bits.toByteArray())),
                            json -> BitSet.valueOf(Base64.getDecoder().decode(json.getAsString()))))
            .registerTypeAdapterFactory(new Sealed())
            .create();

    private Json() {}

    private static JsonArray pair(Point point) {
        JsonArray pair = new JsonArray();
        pair.add(point.x());
        pair.add(point.y());
        return pair;
    }

    private static <T> TypeAdapter<T> as(Function<T, JsonElement> write, Function<JsonElement, T> read) {
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                GSON.getAdapter(JsonElement.class).write(out, write.apply(value));
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return read.apply(GSON.getAdapter(JsonElement.class).read(in));
            }
        }.nullSafe();
    }

    /** A member of a sealed family is an object with one key, the name of its record. */
    private static final class Sealed implements TypeAdapterFactory {
        @Override
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
            if (!token.getRawType().isInterface() || !token.getRawType().isSealed()) {
                return null;
            }
            Map<String, Class<?>> members = new HashMap<>();
            collect(token.getRawType(), members);
            return new TypeAdapter<T>() {
                @Override
                public void write(JsonWriter out, T value) throws IOException {
                    out.beginObject().name(value.getClass().getSimpleName());
                    gson.toJson(value, value.getClass(), out);
                    out.endObject();
                }

                @Override
                public T read(JsonReader in) throws IOException {
                    in.beginObject();
                    T value = gson.fromJson(
                            in, (java.lang.reflect.Type) Objects.requireNonNull(members.get(in.nextName())));
                    in.endObject();
                    return value;
                }
            };
        }

        private static void collect(Class<?> family, Map<String, Class<?>> members) {
            for (Class<?> member : family.getPermittedSubclasses()) {
                if (member.isInterface()) {
                    collect(member, members);
                } else {
                    members.put(member.getSimpleName(), member);
                }
            }
        }
    }
}
