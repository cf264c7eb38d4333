package roguedetective.play.values;

/**
 * How well the constable and the doctor know the detective.
 *
 * @param cases how many they have finished together
 * @param wonLast whether the latest ended in a conviction
 * @param first the name of the first, by which the stock lines are shuffled once for them all; empty if there has been none
 */
public record Acquaintance(int cases, boolean wonLast, String first) {
    public static final Acquaintance NONE = new Acquaintance(0, false, "");
}
