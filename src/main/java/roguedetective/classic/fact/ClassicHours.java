package roguedetective.classic.fact;

import roguedetective.evidence.Evening;
import roguedetective.evidence.Quarters;

/** Every classic case is about the same hours, 20:00 to 23:45. */
public final class ClassicHours {
    public static final int QUARTERS = 16;
    public static final Evening EVENING = new Evening(20, QUARTERS);
    public static final Quarters ALL = EVENING.whole().quarters();

    private ClassicHours() {}
}
