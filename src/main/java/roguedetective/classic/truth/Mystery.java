package roguedetective.classic.truth;

import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.solver.Court;
import roguedetective.classic.solver.Defence;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.solver.Syllabus;
import roguedetective.content.Assets;
import roguedetective.evidence.Entry;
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
        return new Solver(village, crime.bodyFound(), Syllabus.upTo(rank));
    }

    /** Accepts any sound reasoning, above the rank or not. */
    public Solver soundSolver() {
        return new Solver(village, crime.bodyFound(), Syllabus.soundAt(rank));
    }

    public Court court(Assets assets) {
        return new Court(village, soundSolver(), new Defence(everyEntry()), assets);
    }

    /** The clues that the case was proved on, as entries numbered by their place in the list. */
    public List<Entry> everyEntry() {
        return Clue.entries(Lists.where(clues, clue -> clue.source().isCertain()));
    }

    public Brief brief() {
        return new Brief(
                seed, rank, edition, village, ClassicHours.EVENING, inquestHour, marks.body(), crime.bodyFound());
    }
}
