package roguedetective.evening.sense;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** What people remember of the things that were done near them. */
record Recollections(Percepts out) {
    private static final int MOST_COUNTED = 3;

    void perceive() {
        EventLog log = out.log;
        log.all(Happening.Brushed.class)
                .forEach(heard -> out.noticed(
                        heard.witness(),
                        heard.quarter(),
                        new Whereabouts.Passer(
                                heard.quirk(), heard.place(), out.moment(heard.witness(), heard.quarter())),
                        Outlet.ASKED));
        log.all(Happening.Fetched.class).forEach(this::loss);
        log.all(Happening.Betrayed.class).forEach(this::knack);
        log.all(Happening.Strayed.class).forEach(this::sight);
        log.all(Happening.Counted.class).forEach(this::count);
        for (Happening.Sounded sound : log.all(Happening.Sounded.class)) {
            out.noticed(
                    sound.who(),
                    sound.quarter(),
                    new Timing.Happened(sound.event(), new Moment.At(sound.quarter())),
                    Outlet.ASKED);
        }
        for (Happening.Swapped swap : log.all(Happening.Swapped.class)) {
            out.known(
                    swap.usual(),
                    new Ways.Swap(swap.usual(), swap.chore(), swap.place(), swap.settledAt(), swap.quarter()),
                    swap.notorious() ? Outlet.GIVEN : Outlet.STATEMENT);
            log.all(Happening.Spread.class)
                    .forEach(news -> out.known(swap.usual(), new Ways.Heard(news.chore(), news.knew()), Outlet.ASKED));
        }
        for (Happening.Employed use : log.all(Happening.Employed.class)) {
            out.known(log.village().constable().id(), new Traces.Used(use.part(), use.thing()), Outlet.AFTERTHOUGHT);
        }
    }

    /** It seems to have nothing to do with anything, so even those who lie about the errand will speak of it. */
    private void sight(Happening.Strayed sight) {
        List<PersonId> there = Lists.where(
                out.log.suspects(),
                who -> out.log
                        .diary(who)
                        .quartersAt(sight.place())
                        .overlaps(sight.span().quarters()));
        Predicate<Stay> meets = stay -> stay.place().equals(sight.place())
                && stay.span().quarters().overlaps(sight.span().quarters());
        Lists.where(
                        there,
                        who -> Lists.any(
                                out.log.diary(who).stays(),
                                stay -> meets.test(stay)
                                        && (stay.isVisible() || sight.striking() || out.log.hasPretextFor(who, stay))))
                .forEach(who -> out.known(who, new Whereabouts.Spotted(sight.thing()), Outlet.STATEMENT));
        // It is told by someone who has no story that it could upset.
        PersonId teller = out.someone(who -> !there.contains(who)
                && out.log.sworn(who).isEmpty()
                && !out.log.village().person(who).home().equals(sight.place()));
        Lists.where(out.log.suspects(), who -> !there.contains(who) && !who.equals(teller))
                .forEach(who -> out.known(who, new Whereabouts.Unnoticed(sight.thing()), Outlet.ASKED));
        Moment moment = out.moment(teller, sight.span().from());
        boolean sworn = Lists.any(
                out.log.suspects(),
                who -> out.log.sworn(who).contains(sight.span().from()));
        out.known(
                teller,
                sworn && sight.span().length() == 1 && moment.span().isEmpty()
                        ? new Timing.Passing(sight.thing(), sight.place(), moment)
                        : new Timing.Fleeting(sight.thing(), sight.place(), sight.span()),
                Outlet.ASKED);
    }

    /** Nobody keeps count of a crowd, and it would be no count of people if one came twice or was there before. */
    private void count(Happening.Counted counted) {
        EventLog log = out.log;
        boolean home = log.village().victim().home().equals(counted.place());
        Quarters listened = counted.span().quarters();
        int count = 0;
        for (PersonId who : Claim.both(log.witnesses(), home ? List.of() : List.of(log.victim()))) {
            List<Span> visits = Lists.where(
                    log.diary(who).quartersAt(counted.place()).runs(), visit -> listened.overlaps(visit.quarters()));
            if (visits.size() > (log.principals().contains(who) ? 1 : 0)
                    || Lists.any(visits, visit -> !listened.contains(visit.from()))) {
                return;
            }
            count += visits.size();
        }
        if (count > 0 && count <= MOST_COUNTED) {
            out.known(
                    log.village().constable().id(),
                    new Whereabouts.Callers(counted.counter(), counted.place(), counted.span(), count, home),
                    Outlet.ASKED);
        }
    }

    /** Someone who was there shortly before and shortly after notices that a thing has gone. */
    private void loss(Happening.Fetched taken) {
        for (PersonId witness : out.dice.shuffled(out.log.witnesses())) {
            Quarters there = out.log.diary(witness).quartersAt(taken.place());
            List<Span> before = there.and(Quarters.before(taken.quarter())).runs();
            Quarters after = there.and(Quarters.after(taken.quarter()));
            if (!witness.equals(taken.who()) && !before.isEmpty() && !after.isEmpty()) {
                Span span = new Span(before.get(before.size() - 1).to(), after.first());
                if (span.length() <= 2 * Evening.QUARTERS_AN_HOUR) {
                    out.noticed(
                            witness,
                            span.to(),
                            new Whereabouts.Vanished(taken.thing(), taken.place(), span),
                            Outlet.ASKED);
                    return;
                }
            }
        }
    }

    /** A witness remembers it if there was one. What only a false theory hides is thought of when that falls. */
    private void knack(Happening.Betrayed slip) {
        Claim shows = new Ways.Shows(slip.part(), slip.knack(), slip.prop());
        Village village = out.log.village();
        switch (slip.part()) {
            case SIGN, FIGURE, VOICE ->
                Lists.first(out.log.all(Happening.Appeared.class), seen -> seen.part() == slip.part())
                        .ifPresent(seen -> out.known(seen.witness(), shows, Outlet.ASKED));
            case CARRIER, LAYER, DEED -> out.known(village.constable().id(), shows, Outlet.AFTERTHOUGHT);
            case TARGET, STRUCK -> out.found(shows, Outlet.SEARCH);
            case BLOW, DYING -> out.found(shows, Outlet.LOOK, slip.prop());
        }
    }
}
