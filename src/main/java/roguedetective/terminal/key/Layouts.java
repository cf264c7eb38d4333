package roguedetective.terminal.key;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Reads a key by where it is on the keyboard, when Caps Lock or another alphabet has changed what it types. */
public final class Layouts {
    private static final String LATIN = "qwertyuiopasdfghjklzxcvbnm,.";

    /** What the same keys type in Russian, Ukrainian, Greek and Hebrew; a space where that is no letter. */
    private static final List<String> OTHERS = List.of(
            "йцукенгшщзфывапролдячсмитьбю",
            "йцукенгшщзфівапролдячсмитьбю",
            " ςερτυθιοπασδφγηξκλζχψωβνμ  ",
            "  קראטוןםפשדגכעיחלךזסבהנמצתץ");

    private Layouts() {}

    /** The key as typed if that means something; else its Latin letter if that does; else that in lower case. */
    public static Key meant(Key key, Predicate<Key> means) {
        if (!key.isCharacter() || means.test(key)) {
            return key;
        }
        Key latin = latin(key);
        return means.test(latin) || !latin.name().matches("[A-Z]")
                ? latin
                : Key.of(latin.name().toLowerCase(Locale.ROOT));
    }

    public static boolean isForeign(Key key) {
        int typed = key.name().codePointAt(0);
        // ASCII is ruled out first, since loading the table of scripts would hold up the first key.
        return typed > 127
                && key.isCharacter()
                && Character.isLetter(typed)
                && Character.UnicodeScript.of(typed) != Character.UnicodeScript.LATIN;
    }

    private static Key latin(Key key) {
        int typed = key.name().codePointAt(0);
        for (String layout : OTHERS) {
            int position = layout.indexOf(Character.toLowerCase(typed));
            if (position >= 0) {
                String plain = LATIN.substring(position, position + 1);
                return Key.of(
                        Character.isUpperCase(typed)
                                ? plain.toUpperCase(Locale.ROOT)
                                        .replace(',', '<')
                                        .replace('.', '>')
                                : plain);
            }
        }
        return key;
    }
}
