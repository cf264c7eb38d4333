package roguedetective.reasoning;

import java.util.Collection;
import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;

/** An assumption taken to hold, or known to have fallen. */
public record Supposed(Assumption assumption, boolean holds) implements Grounds {
    public static List<Supposed> only(Assumption assumption) {
        return List.of(new Supposed(assumption, true));
    }

    /** A whole theory, with these of it fallen and the rest trusted. */
    public static List<Supposed> all(List<Assumption> theory, Collection<Assumption> fallen) {
        return Lists.map(theory, assumption -> new Supposed(assumption, !fallen.contains(assumption)));
    }
}
