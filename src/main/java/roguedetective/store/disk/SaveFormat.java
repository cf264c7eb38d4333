package roguedetective.store.disk;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.zip.CRC32;
import roguedetective.casefile.stored.Document;
import roguedetective.casefile.stored.Misfit;
import roguedetective.content.BadInput;
import roguedetective.grid.Lists;

/** The envelope that every stored document has: a format version, a checksum, and named parts. */
public final class SaveFormat {
    static final int VERSION = 2;
    static final int MAX_DEPTH = 32;

    /** The text is not what was written. */
    public static final class Damaged extends RuntimeException {
        private static final long serialVersionUID = 1;

        Damaged(String how) {
            super(how);
        }
    }

    /** A later version of the game wrote it. */
    public static final class TooNew extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooNew(String format) {
            super("was saved in format " + format + " by a newer version of the game; this one reads formats 1 to "
                    + VERSION + ".");
        }
    }

    private SaveFormat() {}

    /** The parts are compact JSON already, and the document comes in pieces, so that a large part is neither made nor copied twice. */
    public static List<byte[]> wrap(Map<String, byte[]> parts) {
        List<byte[]> pieces = new ArrayList<>(
                List.of(bytes("{\"format\":" + VERSION + ",\"checksum\":\"" + checksum(parts.values()) + "\"")));
        parts.forEach((name, json) -> pieces.addAll(List.of(bytes(",\n\"" + name + "\":"), json)));
        pieces.add(bytes("}\n"));
        return pieces;
    }

    public static byte[] part(Record stored) {
        return part(Document.of(stored).json());
    }

    public static byte[] part(String text) {
        return part(new JsonPrimitive(text));
    }

    private static byte[] part(JsonElement json) {
        return bytes(json.toString());
    }

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Checks the envelope, and hands the format and the document to the reader; whatever trips the reader up counts as damage. */
    public static <T> T unwrap(String text, BiFunction<Integer, Document, T> read) {
        JsonObject document = parse(text);
        if (!(document.remove("format") instanceof JsonPrimitive format
                && format.isNumber()
                && format.getAsDouble() >= 1)) {
            throw new Damaged("it has no format number");
        }
        if (format.getAsDouble() > VERSION) {
            throw new TooNew(format.getAsString());
        }
        JsonElement claimed = document.remove("checksum");
        if (!new JsonPrimitive(checksum(Lists.map(document.asMap().values(), SaveFormat::part))).equals(claimed)) {
            throw new Damaged("its checksum is wrong");
        }
        try {
            return read.apply(format.getAsInt(), new Document(document, format.getAsInt() == 1));
        } catch (Misfit fault) {
            throw new Damaged(String.valueOf(fault.getMessage()));
        } catch (BadInput notTheSavesFault) {
            throw notTheSavesFault;
        } catch (RuntimeException fault) {
            throw new Damaged("a part is missing or out of range");
        }
    }

    private static JsonObject parse(String text) {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(MAX_DEPTH);
            return JsonParser.parseReader(reader).getAsJsonObject();
        } catch (IOException | JsonParseException | IllegalStateException fault) {
            throw new Damaged(
                    String.valueOf(fault.getMessage()).contains("Nesting")
                            ? "nested deeper than the limit of " + MAX_DEPTH
                            : "it is not whole JSON");
        }
    }

    public static String checksum(Collection<byte[]> parts) {
        CRC32 sum = new CRC32();
        parts.forEach(sum::update);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
