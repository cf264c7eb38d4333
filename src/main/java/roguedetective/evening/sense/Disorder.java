package roguedetective.evening.sense;

import java.util.Optional;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Lists;

/** Things that are not as they should be: what is made of them, and who saw them when. */
record Disorder(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        log.all(Happening.Disturbed.class).forEach(this::upset);
        log.all(Happening.Bore.class).forEach(this::detail);
        log.all(Happening.Aimed.class)
                .forEach(aim ->
                        out.official(new Traces.Traced(aim.trace(), log.death().stand()), Outlet.AFTERTHOUGHT));
    }

    private void upset(Happening.Disturbed upset) {
        Span when = Span.at(upset.causeAt());
        Claim amiss = new Upset.Amiss(
                upset.thing(),
                upset.place(),
                upset.doubted(),
                upset.cause(),
                Optional.of(when).filter(any -> upset.timed()),
                bearer(upset));
        if (upset.place().equals(out.log.death().found())) {
            out.found(amiss, Outlet.SEARCH, upset.thing());
        } else {
            out.official(amiss, upset.doubted() == Assumption.ESCAPED ? Outlet.STATEMENT : Outlet.ASKED);
        }
        if (!upset.timed()) {
            out.known(out.someone(anyone -> true), new Upset.Blamed(upset.cause(), when), Outlet.ASKED);
        }
        for (Happening.Glanced glance : Lists.where(
                out.log.all(Happening.Glanced.class), each -> each.thing().equals(upset.thing()))) {
            out.noticed(
                    glance.who(),
                    glance.quarter(),
                    new Upset.Eyed(
                            upset.thing(),
                            upset.place(),
                            out.moment(glance.who(), glance.quarter()),
                            glance.quarter() > upset.quarter(),
                            bearer(upset)),
                    Outlet.ASKED);
        }
    }

    private Optional<Thing> bearer(Happening.Disturbed upset) {
        return switch (upset.doubted()) {
            case CLOCK ->
                Lists.first(out.log.all(Happening.Hosted.class), any -> true).map(Happening.Hosted::clock);
            case FIGURE ->
                Lists.first(out.log.all(Happening.Appeared.class), seen -> seen.part() == Part.FIGURE)
                        .map(Happening.Appeared::prop);
            default -> Optional.empty();
        };
    }

    /** The constable does not look under the sheet until he has been shown to be wrong. */
    private void detail(Happening.Bore bore) {
        bore.speakers().forEach(who -> out.known(who, new Ways.Remarked(bore.detail()), Outlet.STATEMENT));
        bore.privy()
                .ifPresentOrElse(
                        privy -> out.official(new Ways.Privy(bore.detail(), privy), Outlet.AFTERTHOUGHT),
                        () -> out.known(out.log.village().doctor().id(), new Ways.Plain(bore.detail()), Outlet.ASKED));
    }
}
