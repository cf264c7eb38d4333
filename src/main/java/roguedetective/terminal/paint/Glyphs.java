package roguedetective.terminal.paint;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jline.utils.WCWidth;
import roguedetective.content.Printable;

/** How wide characters are, and what stands in for them where only ASCII will do. */
public final class Glyphs {
    private static final String FANCY = "─│┌┐└┘├┤┬┴┼═║·•♣☼†╌▒░■…▲▼‘’“”–—øØßłŁ∷╪≡×▪¦÷≈";
    private static final String PLAIN = "-|+++++++++=|.*&*+-#.#~^v''\"\"--oOslL:==x#;`~";

    private Glyphs() {}

    /** 0 for a combining mark or a joiner, 2 for a wide character, else 1: as the C library has it. */
    public static int width(int codePoint) {
        if (codePoint < 0x300 || (codePoint >= 0x2500 && codePoint < 0x25FD) || !Printable.is(codePoint)) {
            return 1;
        }
        // JLine counts skin tones and the halves of flags as they are once joined, and most terminals do not join them.
        if ((codePoint >= 0x1F3FB && codePoint <= 0x1F3FF) || (codePoint >= 0x3248 && codePoint <= 0x324F)) {
            return 2;
        }
        if (codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF) {
            return 1;
        }
        return codePoint >= 0xD7B0 && codePoint <= 0xD7FF ? 0 : Math.max(0, WCWidth.wcwidth(codePoint));
    }

    /** Whether every terminal agrees on its width, once it has been found to draw the game's own glyphs narrow. */
    public static boolean isSurelyNarrow(String glyph) {
        return glyph.length() == 1 && (glyph.charAt(0) < 0x300 || FANCY.indexOf(glyph.charAt(0)) >= 0);
    }

    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    /** As much of the start of the text as fits. */
    public static String head(String text, int columns) {
        int end = 0;
        for (int used = 0; end < text.length() && (used += width(text.codePointAt(end))) <= columns; ) {
            end += Character.charCount(text.codePointAt(end));
        }
        return text.substring(0, end);
    }

    /** The text, or its start and an ellipsis. */
    public static String fit(String text, int columns) {
        return width(text) <= columns ? text : head(text, columns - 1) + "…";
    }

    /** Breaks at spaces, or inside a word that is longer than a line. Always gives at least one line. */
    public static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (width(rest) > Math.max(2, columns)) {
            String head = head(rest, Math.max(2, columns));
            int space = rest.lastIndexOf(' ', head.length());
            lines.add(space > 0 ? rest.substring(0, space) : head);
            rest = rest.substring(space > 0 ? space + 1 : head.length());
        }
        lines.add(rest);
        return lines;
    }

    public static String ascii(String text) {
        return text.codePoints()
                .filter(codePoint -> width(codePoint) > 0)
                .map(Glyphs::ascii)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    public static int ascii(int codePoint) {
        if (codePoint < 128) {
            return codePoint;
        }
        int known = FANCY.indexOf(codePoint);
        int bare = known >= 0
                ? PLAIN.charAt(known)
                : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                        .charAt(0);
        return bare < 128 ? bare : '?';
    }
}
