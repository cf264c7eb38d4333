package roguedetective.scheme;

import java.util.List;
import roguedetective.scheme.deadalready.DeadAlready;
import roguedetective.scheme.killedelsewhere.KilledElsewhere;
import roguedetective.scheme.laidinadvance.LaidInAdvance;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.wrongvictim.WrongVictim;

/** Every trick that there is. */
final class Repertory {
    static final List<Scheme> SCHEMES =
            List.of(new DeadAlready(), new LaidInAdvance(), new WrongVictim(), new KilledElsewhere());

    private Repertory() {}
}
