package roguedetective.evening.sense;

import java.util.List;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** What each stood to lose, what the victim's papers tell, and who showed that they had heard it. */
record Confidences(Percepts out) {

    void perceive() {
        EventLog log = out.log;
        log.all(Happening.Confided.class).forEach(kept -> out.found(new Tidings.News(kept.news()), Outlet.PAPERS));
        for (Happening.Interested interest : log.all(Happening.Interested.class)) {
            Claim stake = new Ways.Stake(interest.who(), interest.stake());
            interest.teller()
                    .ifPresentOrElse(
                            teller -> out.known(teller, stake, Outlet.STATEMENT),
                            () -> out.found(stake, Outlet.PAPERS));
        }
        log.all(Happening.Warned.class).forEach(this::warning);
    }

    private void warning(Happening.Warned warned) {
        out.official(new Tidings.Warning(warned.omen(), warned.news()), Outlet.STATEMENT);
        List<PersonId> gossips = out.dice.shuffled(out.log.suspects());
        for (PersonId who : Lists.where(gossips, each -> !each.equals(warned.second()))) {
            // Each tells on the next, so that nobody has more to tell than another.
            out.known(
                    gossips.get((gossips.indexOf(who) + 1) % gossips.size()),
                    new Tidings.Inkling(who, warned.news(), warned.knew().contains(who)),
                    Outlet.ASKED);
        }
    }
}
