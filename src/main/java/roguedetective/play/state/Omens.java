package roguedetective.play.state;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** When the detective was warned of each thing that the killer may do. */
public final class Omens {
    /** What the killer may do. */
    public enum Threat {
        TAMPERING,
        LETTER,
        AMBUSH
    }

    private final Map<Threat, Integer> ticks = new EnumMap<>(Threat.class);

    public Omens(Map<Threat, Integer> ticks) {
        this.ticks.putAll(ticks);
    }

    public Optional<Integer> of(Threat threat) {
        return Optional.ofNullable(ticks.get(threat));
    }

    public void give(Threat threat, int tick) {
        ticks.put(threat, tick);
    }

    public Map<Threat, Integer> all() {
        return Collections.unmodifiableMap(ticks);
    }
}
