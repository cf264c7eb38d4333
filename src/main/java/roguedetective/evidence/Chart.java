package roguedetective.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What a fact can say of who was where. The timeline is drawn from these, and from nothing else. */
public interface Chart {
    /** The speaker's own evening: a place for each quarter-hour. */
    default void claims(PersonId who, List<PlaceId> path) {
        Map<Integer, PlaceId> claimed = new HashMap<>();
        path.forEach(place -> claimed.put(claimed.size(), place));
        claims(who, claimed);
    }

    /** The speaker's own evening, for those quarter-hours that they speak of. */
    void claims(PersonId who, Map<Integer, PlaceId> byQuarter);

    /** The witness puts these people there, and if they were together, was there too. */
    void places(PersonId witness, List<PersonId> people, PlaceId place, Span span, boolean together);

    /** Someone was not where they might have been expected. */
    void misses(PersonId who, Span span);

    /** Someone was not at this place, which matters only if they say that they were. */
    void misses(PersonId who, PlaceId place, Span span);

    /** The speaker corrects this much of their evening. */
    void admits(PersonId who, PlaceId place, Span span);

    /** The witness can answer for who came and went. */
    void watches(PlaceId place, Span span);

    /** Something happened that names nobody, such as a figure or a noise. */
    void notices(Span span);

    /** The witness takes back having placed this person. */
    void withdraws(PersonId witness, PersonId who);
}
