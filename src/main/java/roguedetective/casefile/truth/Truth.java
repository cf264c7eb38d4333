package roguedetective.casefile.truth;

import java.util.List;
import roguedetective.evidence.Quarters;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * What really happened.
 *
 * @param whereabouts where each suspect, and last the victim, was at each quarter-hour
 * @param underground the quarter-hours from which the killer went on by the tunnel
 */
public record Truth(
        PersonId killer,
        PlaceId scene,
        int quarterOfDeath,
        List<List<PlaceId>> whereabouts,
        Quarters underground,
        List<Beat> beats) {
    /**
     * A moment at which the replay stops, and whom it follows.
     *
     * @param odd whether it tells of what did not fit
     */
    public record Beat(int quarter, PersonId who, String words, boolean odd) {}
}
