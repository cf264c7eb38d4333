package roguedetective.play.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roguedetective.play.values.Outcome;
import roguedetective.play.values.Proceedings;

/** How the case has come out, so far. */
public final class Inquest {
    private Optional<Outcome> outcome;
    private boolean chase;
    private boolean arrested;
    private Optional<Proceedings> proceedings = Optional.empty();

    public Inquest(Optional<Outcome> outcome, boolean chase, boolean arrested) {
        this.outcome = outcome;
        this.chase = chase;
        this.arrested = arrested;
    }

    public Optional<Outcome> outcome() {
        return outcome;
    }

    public boolean isDecided() {
        return outcome.isPresent();
    }

    /** A verdict is in, but the killer is on the run. */
    public boolean isChase() {
        return chase;
    }

    public boolean isOver() {
        return isDecided() && !chase;
    }

    public boolean isArrested() {
        return arrested;
    }

    public void decide(Outcome result) {
        outcome = Optional.of(result);
        proceedings = Optional.empty();
        chase = false;
    }

    /** The gathering, while it is going on. */
    public Optional<Proceedings> proceedings() {
        return proceedings;
    }

    public void proceed(Proceedings now) {
        proceedings = Optional.of(now);
    }

    public void beginChase() {
        chase = true;
    }

    /** The words take the place of the scene in the hall, which the killer did not stay for. */
    public void endChase(boolean caught, String words) {
        Outcome before = outcome.orElseThrow();
        List<String> account = new ArrayList<>(before.account());
        account.set(account.size() - 1, words);
        decide(new Outcome(before.verdict(), before.confessed(), account));
        arrested = caught;
    }
}
