package roguedetective.play.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** How the challenges to the theory have gone. Which assumptions have fallen is in the casebook. */
public final class Dispute {
    /** After so many refusals the constable wants something new each time. */
    private static final int INDULGED = 3;

    private final Set<Integer> tried;
    private int refusals;

    public Dispute(int refusals, List<Integer> tried) {
        this.refusals = refusals;
        this.tried = new LinkedHashSet<>(tried);
    }

    public int refusals() {
        return refusals;
    }

    /** The entries that have been cited in vain. */
    public List<Integer> tried() {
        return List.copyOf(tried);
    }

    public boolean isStale(List<Integer> cited) {
        return refusals >= INDULGED && tried.containsAll(cited);
    }

    public void refuse(List<Integer> cited) {
        refusals++;
        tried.addAll(cited);
    }
}
