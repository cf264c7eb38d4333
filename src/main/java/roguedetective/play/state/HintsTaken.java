package roguedetective.play.state;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import roguedetective.casefile.Hint;
import roguedetective.casefile.HintId;

/** How many steps of each hint have been given. */
public final class HintsTaken {
    private final Map<HintId, Integer> steps;

    public HintsTaken(Map<HintId, Integer> steps) {
        this.steps = new LinkedHashMap<>(steps);
    }

    public int of(Hint hint) {
        return steps.getOrDefault(hint.id(), 0);
    }

    /** Gives the number of the step, from 1. */
    public int takeNext(Hint hint) {
        return steps.merge(hint.id(), 1, Integer::sum);
    }

    public int total() {
        return steps.values().stream().mapToInt(Integer::intValue).sum();
    }

    public Map<HintId, Integer> all() {
        return Collections.unmodifiableMap(steps);
    }
}
