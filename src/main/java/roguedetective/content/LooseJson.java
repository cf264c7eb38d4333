package roguedetective.content;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON as people write it: comments and trailing commas pass, and a fault is named by line. */
public final class LooseJson {
    public static final int MAX_DEPTH = 16;
    public static final int MAX_KILOBYTES = 1024;

    private LooseJson() {}

    public static JsonElement read(Path file) {
        String text = TextFile.read(file, MAX_KILOBYTES);
        if (text.isBlank()) {
            throw new BadInput(file + " is empty.");
        }
        try (JsonReader reader = new JsonReader(new StringReader(tidied(text, file)))) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(MAX_DEPTH);
            JsonElement tree = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new BadInput(file + " has text after the end of its JSON.");
            }
            return tree;
        } catch (IOException | JsonParseException fault) {
            throw new BadInput(file + explain(String.valueOf(fault.getMessage()), text), fault);
        }
    }

    private static String explain(String complaint, String text) {
        Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(complaint);
        String where = place.find() ? ", " + place.group() : "";
        if (complaint.contains("Nesting limit")) {
            return where + ": nested deeper than the limit of " + MAX_DEPTH + ".";
        }
        if (complaint.contains("End of input")) {
            return where + ": the file ends before its last bracket is closed.";
        }
        if (text.strip().startsWith("`")) {
            return where + ": take out the lines of backquotes around the JSON.";
        }
        return where + ": not valid JSON. "
                + (text.contains("\u201c")
                        ? "Use straight quotes, not curly ones."
                        : "Look for a missing comma, bracket or double quote.");
    }

    /** Blanks comments and trailing commas, so that every line and column stays where it was. */
    private static String tidied(String text, Path file) {
        char[] chars = text.toCharArray();
        int comma = -1;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '#' || text.startsWith("//", i) || text.startsWith("/*", i)) {
                boolean block = text.startsWith("/*", i);
                int end = text.indexOf(block ? "*/" : "\n", i + (block ? 2 : 1));
                if (block && end < 0) {
                    throw new BadInput(file + " has a /* comment that is never closed.");
                }
                for (int stop = end < 0 ? chars.length : end + (block ? 2 : 0); i < stop; i++) {
                    chars[i] = chars[i] == '\n' ? '\n' : ' ';
                }
                i--;
            } else if (!Character.isWhitespace(c)) {
                if (comma >= 0 && (c == ']' || c == '}')) {
                    chars[comma] = ' ';
                }
                comma = c == ',' ? i : -1;
                if (c == '"') {
                    for (i++; i < chars.length && chars[i] != '"'; i++) {
                        i += chars[i] == '\\' ? 1 : 0;
                    }
                }
            }
        }
        return new String(chars);
    }
}
