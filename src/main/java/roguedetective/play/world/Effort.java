package roguedetective.play.world;

import java.util.ArrayList;
import java.util.List;
import roguedetective.play.values.GameTime;

/** How long an action keeps its actor busy, and what the actor does once that time is up. */
public record Effort(int ticks, List<Action> next) {
    public static final Effort NONE = ticks(0);
    public static final Effort STEP = ticks(1);

    public static Effort ticks(int ticks) {
        return new Effort(ticks, List.of());
    }

    public static Effort minutes(int minutes) {
        return ticks(minutes * GameTime.MINUTE);
    }

    /** After all that was to follow already. */
    public Effort then(Action action) {
        List<Action> all = new ArrayList<>(next);
        all.add(action);
        return new Effort(ticks, all);
    }
}
