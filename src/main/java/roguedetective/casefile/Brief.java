package roguedetective.casefile;

import java.util.List;
import roguedetective.evidence.Evening;
import roguedetective.grid.Point;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * What the detective is told on arriving.
 *
 * @param inquestHour in hours from Monday midnight
 * @param called what its seed is known as
 * @param opening the sentences that it opens with, if it has its own
 */
public record Brief(
        String seed,
        Rank rank,
        int edition,
        Village village,
        Evening evening,
        int inquestHour,
        Point body,
        PlaceId bodyFound,
        String called,
        List<String> opening) {
    /** For a case that goes by a seed, and has no opening of its own. */
    public Brief(
            String seed,
            Rank rank,
            int edition,
            Village village,
            Evening evening,
            int inquestHour,
            Point body,
            PlaceId bodyFound) {
        this(seed, rank, edition, village, evening, inquestHour, body, bodyFound, "seed", List.of());
    }

    public Brief withInquestAt(int hour) {
        return new Brief(seed, rank, edition, village, evening, hour, body, bodyFound, called, opening);
    }

    /** As a player would ask for it again: seed 7, or case 7. */
    public String title() {
        return called + " " + seed;
    }
}
