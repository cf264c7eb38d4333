package roguedetective.plain;

/** A line that cannot be obeyed, with what would be accepted. It costs no time. */
final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unclear(String answer) {
        super(answer, null, false, false);
    }
}
