package roguedetective.scheme;

import java.util.List;
import roguedetective.scheme.borrowedcoat.BorrowedCoat;
import roguedetective.scheme.deadalready.DeadAlready;
import roguedetective.scheme.falsetarget.FalseTarget;
import roguedetective.scheme.fromoutside.FromOutside;
import roguedetective.scheme.killedelsewhere.KilledElsewhere;
import roguedetective.scheme.killedtwice.KilledTwice;
import roguedetective.scheme.laidinadvance.LaidInAdvance;
import roguedetective.scheme.notdeadyet.NotDeadYet;
import roguedetective.scheme.otherwayround.OtherWayRound;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.twoofthem.TwoOfThem;
import roguedetective.scheme.wrongclock.WrongClock;
import roguedetective.scheme.wrongvictim.WrongVictim;

/** Every trick that there is. */
final class Repertory {
    static final List<Scheme> SCHEMES = List.of(
            new DeadAlready(),
            new LaidInAdvance(),
            new WrongVictim(),
            new KilledElsewhere(),
            new WrongClock(),
            new BorrowedCoat(),
            new FromOutside(),
            new NotDeadYet(),
            new OtherWayRound(),
            new TwoOfThem(),
            new KilledTwice(),
            new FalseTarget());

    private Repertory() {}
}
