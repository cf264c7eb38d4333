package roguedetective.play.values;

/**
 * How well the constable and the doctor know the detective.
 *
 * @param cases how many they have finished together
 * @param wonLast whether the latest ended in a conviction
 */
public record Acquaintance(int cases, boolean wonLast) {
    public static final Acquaintance NONE = new Acquaintance(0, false);
}
