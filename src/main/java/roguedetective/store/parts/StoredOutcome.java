package roguedetective.store.parts;

import java.util.List;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Verdict;

/** The verdict. */
public record StoredOutcome(Verdict verdict, boolean confessed, List<String> account) {
    public static StoredOutcome of(Outcome outcome) {
        return new StoredOutcome(outcome.verdict(), outcome.confessed(), outcome.account());
    }

    public Outcome restore() {
        return new Outcome(verdict, confessed, account);
    }
}
