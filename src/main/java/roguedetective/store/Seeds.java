package roguedetective.store;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.grid.Dice;

/** The words that name a case. */
public final class Seeds {
    public static final int LONGEST = 100;

    private Seeds() {}

    /** A seed as it is kept: letter case and spacing make no difference. */
    public static String tidy(String typed) {
        if (typed.length() > LONGEST) {
            throw new BadInput("A seed may have at most " + LONGEST + " characters.");
        }
        String seed = String.join(
                " ",
                English.split(Normalizer.normalize(typed, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .strip()));
        if (seed.isEmpty() || !Printable.of(seed).equals(seed) || seed.indexOf('\uFFFD') >= 0) {
            throw new BadInput("A seed is a number or some words, in printable characters.");
        }
        return seed;
    }

    public static String random() {
        return drawn(new Dice(System.nanoTime() ^ System.currentTimeMillis()));
    }

    static String drawn(Dice dice) {
        return Integer.toString(1 + dice.below(999_999));
    }

    /** The name of a case as it is kept, for which today is the daily one. */
    public static String caseName(String typed) {
        return tidy(typed).equals("today") ? daily() : tidy(typed);
    }

    public static String daily() {
        return "daily " + today();
    }

    static String today() {
        return LocalDate.now(ZoneOffset.UTC).toString();
    }
}
