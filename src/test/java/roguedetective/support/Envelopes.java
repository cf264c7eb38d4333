package roguedetective.support;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Saves as text, for tests that look inside them. */
public final class Envelopes {
    private Envelopes() {}

    public static String text(List<byte[]> pieces) {
        return pieces.stream()
                .map(piece -> new String(piece, StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }

    /** An edited save, with its checksum made good. */
    public static String sealed(JsonObject save) {
        CRC32 sum = new CRC32();
        save.asMap()
                .forEach((name, part) -> sum.update(
                        name.matches("format|checksum")
                                ? new byte[0]
                                : part.toString().getBytes(StandardCharsets.UTF_8)));
        save.addProperty("checksum", HexFormat.of().toHexDigits((int) sum.getValue()));
        return save.toString();
    }
}
