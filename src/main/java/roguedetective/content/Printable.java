package roguedetective.content;

import java.text.Normalizer;
import java.util.Locale;

/** Keeps a player's text from reaching a terminal as anything but text. */
public final class Printable {
    private Printable() {}

    public static boolean is(int codePoint) {
        return switch (Character.getType(codePoint)) {
            // The joiners, and the tags of a flag, are part of how words and emoji are spelled.
            case Character.FORMAT ->
                codePoint == 0x200C || codePoint == 0x200D || (codePoint >= 0xE0020 && codePoint <= 0xE007F);
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            default -> true;
        };
    }

    /** The text with each control code shown as a question mark. */
    public static String of(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            clean.appendCodePoint(is(text.codePointAt(i)) ? text.codePointAt(i) : '?');
        }
        return clean.toString();
    }

    /** The text for matching: lower case, and without accents. */
    public static String folded(String text) {
        StringBuilder plain = new StringBuilder();
        String split = Normalizer.normalize(text, Normalizer.Form.NFD);
        for (int i = 0; i < split.length(); i++) {
            if (Character.getType(split.charAt(i)) != Character.NON_SPACING_MARK) {
                plain.append(split.charAt(i));
            }
        }
        return plain.toString().toLowerCase(Locale.ROOT);
    }
}
