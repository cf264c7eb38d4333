package roguedetective.classic.fact;

import java.util.List;
import roguedetective.evidence.Quarters;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * A claim that someone kept to a path.
 *
 * @param claimed the quarter-hours that it speaks for
 * @param own whether it is the person's own story, and not another's word for them
 */
public record Alibi(PersonId person, List<PlaceId> path, Quarters claimed, boolean own) {
    Quarters at(PlaceId place) {
        return Quarters.at(place, path).and(claimed);
    }

    boolean isBrokenByPresence(PlaceId place, Quarters when) {
        return claimed.without(at(place)).overlaps(when);
    }

    boolean isBrokenByAbsence(PlaceId place, Quarters when) {
        return at(place).overlaps(when);
    }
}
