package roguedetective.play.state;

/** Counts rolls of the dice and remarks made, so that a resumed game goes on as it would have. */
public final class Luck {
    private int rolls;

    public Luck(int rolls) {
        this.rolls = rolls;
    }

    public int rolls() {
        return rolls;
    }

    /** A number that has not been given before. */
    public int next() {
        return rolls++;
    }
}
