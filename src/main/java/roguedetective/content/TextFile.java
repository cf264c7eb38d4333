package roguedetective.content;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text file however an editor saved it. */
public final class TextFile {
    private TextFile() {}

    /** A path as a player gave it. Java can name only the files that the locale's character set can spell. */
    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException fault) {
            throw new BadInput(
                    typed.chars().allMatch(c -> c < 128)
                            ? "\"" + typed + "\" is not a path."
                            : "Java cannot spell \"" + typed.replace('\uFFFD', '?')
                                    + "\" in this locale. Use a UTF-8 one, such as LC_ALL=C.UTF-8, or start with the launcher, which does.",
                    fault);
        }
    }

    /** The text with plain line feeds. A file over the limit is refused unread. */
    public static String read(Path file, int limitKilobytes) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limitKilobytes * 1024 + 1);
            if (bytes.length > limitKilobytes * 1024) {
                throw new BadInput(file + " is larger than the limit of " + limitKilobytes + " kB.");
            }
            String text = decode(bytes, file)
                    .replace("\uFEFF", "")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
            if (text.indexOf(0) >= 0) {
                throw new BadInput(file + " is not a text file. Save it as UTF-8.");
            }
            // Some Windows tools still end a file with Ctrl-Z.
            return Normalizer.normalize(text.replace("\u001a", "").replace('\u00a0', ' '), Normalizer.Form.NFC);
        } catch (IOException fault) {
            throw new BadInput("Cannot read " + file + ": " + BadInput.reason(fault) + ".", fault);
        }
    }

    private static String decode(byte[] bytes, Path file) {
        if (bytes.length >= 4 && bytes[0] == -1 && bytes[1] == -2 && bytes[2] == 0 && bytes[3] == 0) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (bytes.length >= 2) {
            if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPORT)
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // Western text has its accents one or two at a time. Runs of them, bits of good UTF-8, or signs
            // in the place of letters, mean something else.
            String raw = new String(bytes, StandardCharsets.ISO_8859_1);
            Matcher odd = Pattern.compile(
                            "[\\x80-\\xff]{4}|[\\xc2-\\xc5][\\x80-\\xbf]|[\\x81\\x8d\\x8f\\x90\\x9d]|[a-z][\\x8e\\x91\\xb1\\xb3\\xb9]")
                    .matcher(raw);
            if (odd.find()) {
                throw new BadInput(
                        file + ", line " + raw.substring(0, odd.end()).lines().count()
                                + ": the text is neither UTF-8 nor Windows-1252 throughout. Save it as UTF-8.",
                        notUtf8);
            }
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
