package roguedetective.play.values;

/**
 * How a case is being played.
 *
 * @param danger whether there are foes, standing to lose, and a killer who acts
 * @param repeat whether the player has finished this case before
 * @param relaxed whether the inquest will wait for as long as it takes
 */
public record Setup(Mode mode, boolean danger, boolean repeat, boolean relaxed) {
    public Setup(Mode mode, boolean danger, boolean repeat) {
        this(mode, danger, repeat, false);
    }

    /** Why the case was opened. */
    public enum Mode {
        SINGLE,
        GUIDED,
        CAREER
    }

    public static final Setup USUAL = new Setup(Mode.SINGLE, true, false);
}
