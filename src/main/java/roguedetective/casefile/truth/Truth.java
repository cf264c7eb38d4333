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
        PersonId killer, PlaceId scene, int quarterOfDeath, List<List<PlaceId>> whereabouts, Quarters underground) {}
