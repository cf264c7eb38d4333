package roguedetective.casefile;

import roguedetective.evidence.Evening;
import roguedetective.grid.Point;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * What the detective is told on arriving.
 *
 * @param inquestHour in hours from Monday midnight
 */
public record Brief(
        String seed,
        Rank rank,
        int edition,
        Village village,
        Evening evening,
        int inquestHour,
        Point body,
        PlaceId bodyFound) {
    public Brief withInquestAt(int hour) {
        return new Brief(seed, rank, edition, village, evening, hour, body, bodyFound);
    }
}
