package roguedetective.play.state;

import roguedetective.play.values.GameTime;

/** The time in the village, which only goes forward. */
public final class Clock {
    private int tick;

    public Clock(int tick) {
        this.tick = tick;
    }

    public int tick() {
        return tick;
    }

    public GameTime now() {
        return new GameTime(tick);
    }

    public boolean isOnTheMinute() {
        return tick % GameTime.MINUTE == 0;
    }

    public void advance() {
        tick++;
    }
}
