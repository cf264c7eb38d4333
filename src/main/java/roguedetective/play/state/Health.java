package roguedetective.play.state;

/** How hurt the detective is. */
public final class Health {
    private final int most;
    private int points;

    public Health(int points, int most) {
        this.points = points;
        this.most = most;
    }

    public int points() {
        return points;
    }

    public int most() {
        return most;
    }

    public void mend(int by) {
        points = Math.min(most, points + by);
    }

    public void hurt(int by, int leaving) {
        points = Math.max(leaving, points - by);
    }
}
