package roguedetective.casefile.truth;

import java.util.List;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Handbook;
import roguedetective.evidence.Fact;
import roguedetective.grid.Point;

/**
 * A dealt case, words and all, in the form that is played.
 *
 * @param lies the false testimony that can be broken
 * @param prints where the killer's prints show on the map
 */
public record CaseFile(
        Brief brief,
        List<Clue> clues,
        List<Fact> lies,
        List<Point> prints,
        Truth truth,
        Handbook handbook,
        Judge judge,
        Original original) {
    /** For trials, which must not be cut short. What is saved is still the original. */
    public CaseFile withInquestAt(int hour) {
        return new CaseFile(brief.withInquestAt(hour), clues, lies, prints, truth, handbook, judge, original);
    }

    /** For the benchmark. What is saved is still the original. */
    public CaseFile withClues(List<Clue> others) {
        return new CaseFile(brief, others, lies, prints, truth, handbook, judge, original);
    }
}
