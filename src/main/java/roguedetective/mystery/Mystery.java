package roguedetective.mystery;

import java.util.List;
import roguedetective.content.Assets;
import roguedetective.deduction.Court;
import roguedetective.deduction.Defence;
import roguedetective.deduction.Rank;
import roguedetective.deduction.Solver;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Testimony;
import roguedetective.evidence.Thing;
import roguedetective.grid.Lists;
import roguedetective.grid.Point;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/**
 * A whole case, words and all, so that a save needs neither the generator nor today's assets.
 *
 * @param evening where each suspect, and last the victim, really was at each quarter-hour
 * @param lies the false claims that can be broken
 * @param story the truth in prose
 * @param secrets what each liar was hiding, in prose
 */
public record Mystery(
        String seed,
        Rank rank,
        int edition,
        int inquestHour,
        Village village,
        Crime crime,
        List<List<PlaceId>> evening,
        List<Clue> clues,
        List<Testimony> lies,
        Marks marks,
        List<String> story,
        List<String> secrets) {
    /** The murder itself. */
    public record Crime(
            String plot,
            PersonId killer,
            int quarter,
            PlaceId scene,
            PlaceId bodyFound,
            Thing weapon,
            String motive,
            boolean byTunnel) {}

    /** What shows on the map. */
    public record Marks(Point body, List<Point> prints) {}

    /** Reasons as the rank expects a player to. */
    public Solver solver() {
        return new Solver(village, crime.bodyFound(), rank.techniques());
    }

    /** Accepts any sound reasoning, above the rank or not. */
    public Solver judge() {
        return new Solver(village, crime.bodyFound(), rank.soundTechniques());
    }

    public Court court(Assets assets) {
        return new Court(village, judge(), new Defence(everyEntry()), assets);
    }

    /** The clues that the case was proved on, as entries numbered by their place in the list. */
    public List<Entry> everyEntry() {
        return Clue.entries(Lists.where(
                clues, clue -> clue.source() instanceof Source.Told || clue.source() instanceof Source.Found));
    }
}
