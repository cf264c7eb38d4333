package roguedetective.evening.sense;

import java.util.Optional;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What the constable has taken down already, and built his theory on, with what its witnesses might add. */
record Depositions(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        PlaceId found = log.death().found();
        log.all(Happening.Secured.class)
                .forEach(room -> out.official(new Traces.Locked(room.keys(), found), Outlet.GIVEN));
        log.all(Happening.Discovered.class)
                .forEach(alarm -> out.official(
                        new Whereabouts.Raised(alarm.party(), found, Span.at(alarm.quarter())), Outlet.GIVEN));
        log.all(Happening.Wounded.class)
                .forEach(wound -> out.official(new Timing.Struck(wound.witness(), wound.quarter()), Outlet.GIVEN));
        log.all(Happening.Appeared.class).forEach(this::figure);
        log.all(Happening.Hosted.class).forEach(this::visit);
        log.all(Happening.Paired.class)
                .forEach(pair -> out.known(
                        pair.speaker(),
                        new Whereabouts.Vouched(pair.other(), pair.place(), pair.span()),
                        Outlet.GIVEN));
        log.all(Happening.Barred.class)
                .forEach(road -> out.official(
                        new Whereabouts.CutOff(road.who(), road.place(), road.span(), road.barrier()), Outlet.GIVEN));
    }

    private void figure(Happening.Appeared seen) {
        out.known(
                seen.witness(),
                new Whereabouts.Glimpse(seen.part(), seen.takenFor(), seen.prop(), seen.place(), seen.span()),
                Outlet.GIVEN);
        for (Happening.Watchful guard : out.log.all(Happening.Watchful.class)) {
            if (guard.place().equals(seen.place()) && !guard.friends().contains(seen.who())) {
                // If something else was heard just then, it is by that that the din is remembered, and by someone else.
                PersonId hearer = out.someone(who -> !who.equals(seen.witness()) && !who.equals(seen.who()));
                Moment moment = out.moment(hearer, seen.span().from());
                if (seen.span().length() == 1 && moment.span().isEmpty()) {
                    out.known(hearer, new Ways.Din(guard.animal(), moment), Outlet.STATEMENT);
                } else {
                    out.known(seen.witness(), new Ways.Barked(guard.animal(), seen.part(), seen.prop()), Outlet.ASKED);
                }
            }
        }
    }

    private void visit(Happening.Hosted visit) {
        Span shown = new Span(visit.span().from() + visit.fast(), visit.span().to() + visit.fast());
        out.known(
                visit.host(),
                new Whereabouts.Clocked(visit.guest(), visit.place(), shown, visit.clock()),
                Outlet.GIVEN);
        for (Happening.Sounded sound : out.log.all(Happening.Sounded.class)) {
            int read = sound.quarter() + visit.fast();
            if (visit.span().contains(sound.quarter()) && !sound.who().equals(visit.host())) {
                Optional<Thing> echo = Lists.first(
                                out.log.all(Happening.Echoed.class), each -> each.quarter() == sound.quarter())
                        .map(Happening.Echoed::echo);
                out.known(
                        visit.host(),
                        new Timing.Showed(visit.clock(), read, echo.orElse(sound.event())),
                        Outlet.STATEMENT);
                echo.ifPresent(thing -> out.known(
                        out.someone(who ->
                                !who.equals(visit.host()) && !who.equals(visit.guest()) && !who.equals(sound.who())),
                        new Timing.Happened(thing, new Moment.As(sound.event())),
                        Outlet.ASKED));
            }
        }
    }
}
