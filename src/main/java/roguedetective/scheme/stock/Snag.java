package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import roguedetective.grid.Lists;

/** Abandons a sketch that will not come right. Most do not, so it has no stack trace. */
public final class Snag extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Snag(String what) {
        super(what, null, false, false);
    }

    public static void unless(boolean fits, String what) {
        if (!fits) {
            throw new Snag(what);
        }
    }

    public static <T> T need(Optional<T> wanted, String what) {
        return wanted.orElseThrow(() -> new Snag(what));
    }

    /** For what the evening can do without. False if it would not fit. */
    public static boolean ifItFits(Runnable extra) {
        try {
            extra.run();
            return true;
        } catch (Snag snag) {
            return false;
        }
    }

    /** False if none would. */
    public static boolean firstThatFits(List<Runnable> extras) {
        return Lists.any(extras, Snag::ifItFits);
    }
}
