package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Where one of the constable's assumptions puts some people.
 *
 * @param people the one whom it is chiefly about comes first
 * @param forged whether it is false
 */
public record AssumedAlibi(Assumption kind, List<PersonId> people, PlaceId place, Span span, boolean forged) {
    public PersonId who() {
        return people.get(0);
    }
}
