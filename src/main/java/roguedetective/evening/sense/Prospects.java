package roguedetective.evening.sense;

import java.util.List;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.grid.Lists;
import roguedetective.village.Vistas;

/** What could be seen from where, and how far it is between places. */
record Prospects(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        log.all(Happening.LookedOut.class).forEach(this::glance);
        log.all(Happening.Distant.class)
                .forEach(route ->
                        out.found(Fieldnotes.Paced.between(route.one(), route.other(), route.minutes()), Outlet.PACE));
    }

    /** It is worth telling only if they saw nobody. */
    private void glance(Happening.LookedOut glance) {
        if (glance.outlook() != Vistas.Outlook.LAMPLIT
                || !Lists.any(
                        Claim.both(out.log.witnesses(), List.of(out.log.victim())),
                        who -> out.log.isAt(who, glance.place(), glance.quarter()))) {
            out.noticed(
                    glance.who(),
                    glance.quarter(),
                    new Fieldnotes.Watched(glance.from(), glance.place(), out.moment(glance.who(), glance.quarter())),
                    Outlet.ASKED);
            out.found(new Fieldnotes.InView(glance.from(), glance.place(), glance.outlook()), Outlet.STAND);
        }
    }
}
