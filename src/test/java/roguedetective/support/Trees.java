package roguedetective.support;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import roguedetective.casefile.stored.Misfit;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;

/** Walks and mangles JSON. */
public final class Trees {
    private static final List<String> JUNK = List.of(
            "null",
            "0",
            "1",
            "-1",
            "15",
            "16",
            "2147483647",
            "-2147483648",
            "1.5",
            "1e999",
            "true",
            "[]",
            "{}",
            "[0,0]",
            "[[]]",
            "\"\"",
            "\" \"",
            "\"x\"",
            "\"{who}\"",
            "\"%s $1 \\\\ ( [\"",
            "\"../x\"",
            "\"\\u001b[2J\"",
            "\"\\u202e\"",
            "\"\\ud800\"",
            "\"王\"",
            "\"\\u0301\"",
            "\"the\"",
            "\"12\"");

    private Trees() {}

    /** Every object and list, the root included. */
    public static List<JsonElement> within(JsonElement root) {
        List<JsonElement> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(Lists.where(parts(all.get(i)), part -> part.isJsonObject() || part.isJsonArray()));
        }
        return all;
    }

    private static List<JsonElement> parts(JsonElement json) {
        return json.isJsonArray()
                ? json.getAsJsonArray().asList()
                : json.isJsonObject()
                        ? List.copyOf(json.getAsJsonObject().asMap().values())
                        : List.of();
    }

    /** Changes one value, found by going down at random, so that a small part is hit as often as a large one. Says what it did. */
    public static String mangle(JsonElement holder, Dice dice) {
        int at = dice.below(parts(holder).size());
        JsonElement old = parts(holder).get(at);
        String key = holder.isJsonArray()
                ? "" + at
                : List.copyOf(holder.getAsJsonObject().keySet()).get(at);
        if (!parts(old).isEmpty() && dice.percent(85)) {
            return key + "." + mangle(old, dice);
        }
        JsonElement fresh = dice.percent(25)
                ? JsonParser.parseString(dice.pick(JUNK))
                : holder.isJsonArray() && dice.percent(30)
                        ? dice.pick(parts(holder)).deepCopy()
                        : near(old, dice);
        if (holder.isJsonArray()) {
            holder.getAsJsonArray().set(at, fresh);
        } else {
            holder.getAsJsonObject().add(key, fresh);
        }
        return key + " = " + Misfit.quoted(fresh.toString());
    }

    /** A value of the same kind, which gets further than junk does. */
    private static JsonElement near(JsonElement old, Dice dice) {
        if (old.isJsonArray() && !parts(old).isEmpty()) {
            JsonArray list = old.getAsJsonArray();
            int at = dice.below(list.size());
            if (dice.percent(50)) {
                list.remove(at);
            } else {
                list.add(list.get(at).deepCopy());
            }
            return list;
        }
        if (!(old instanceof JsonPrimitive value)) {
            return JsonNull.INSTANCE;
        }
        String text = value.getAsString();
        int at = dice.below(Math.max(1, text.length()));
        return value.isBoolean()
                ? new JsonPrimitive(!value.getAsBoolean())
                : value.isNumber()
                        ? new JsonPrimitive(
                                dice.percent(50)
                                        ? value.getAsDouble() > 1e6 ? 0 : value.getAsInt() + dice.between(-2, 2)
                                        : dice.below(30))
                        : new JsonPrimitive(text.substring(0, at)
                                + dice.pick(List.of("", "#", "+", ".", ">", "é", " ", "{"))
                                + text.substring(Math.min(text.length(), at + 1)));
    }
}
