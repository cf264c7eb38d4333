package roguedetective.evening.sense;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** What the body shows, and the place where it lies. */
record Remains(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        Happening.Death death = log.death();
        PersonId constable = log.village().constable().id();
        out.known(constable, new Traces.Body(death.found(), death.means(), death.weapon()), Outlet.GIVEN);
        out.known(log.village().doctor().id(), new Timing.Doctor(death.doctor()), Outlet.GIVEN);
        for (Happening.Rained rain : log.all(Happening.Rained.class)) {
            out.known(constable, new Timing.Weather(rain.fall(), rain.from()), Outlet.GIVEN);
            if (log.village().place(death.found()).isOutdoors() && rain.from() != death.arrived()) {
                out.found(new Timing.Beneath(rain.from() < death.arrived()), Outlet.BODY);
            }
        }
        log.all(Happening.Nightly.class).forEach(habit -> habit(habit, death));
        for (Happening.Gave gift : log.all(Happening.Gave.class)) {
            boolean unspent = death.died() - gift.quarter() <= 1;
            if (unspent) {
                out.found(new Timing.Unspent(gift.thing()), Outlet.BODY, gift.thing());
            }
            out.noticed(
                    gift.who(),
                    gift.quarter(),
                    new Timing.Happened(gift.thing(), out.moment(gift.who(), gift.quarter())),
                    unspent ? Outlet.ASKED : Outlet.STATEMENT);
        }
        log.all(Happening.Smoothed.class).forEach(smoothed -> prints(smoothed, death));
        log.all(Happening.Tried.class).forEach(tried -> sample(tried, death));
        for (Happening.Left left : log.all(Happening.Left.class)) {
            out.found(new Traces.Leaving(left.thing(), left.place(), left.doubted()), Outlet.SEARCH);
        }
        log.witnesses().forEach(visitor -> visits(visitor, death));
    }

    /** Either the thing is noticed and asked about, or it is spoken of and looked for. */
    private void habit(Happening.Nightly habit, Happening.Death death) {
        boolean spokenOf = out.dice.percent(45);
        Moment moment = Lists.first(
                        out.log.all(Happening.Sounded.class),
                        sound -> sound.nightly() && sound.quarter() == habit.quarter())
                .<Moment>map(sound -> new Moment.As(sound.event()))
                .orElse(new Moment.At(habit.quarter()));
        out.known(
                out.someone(anyone -> true),
                new Timing.Habit(habit.thing(), moment),
                spokenOf ? Outlet.STATEMENT : Outlet.ASKED);
        out.found(
                new Timing.Kept(habit.thing(), habit.quarter() < death.died()),
                spokenOf ? Outlet.LOOK : Outlet.BODY,
                habit.thing());
    }

    private void prints(Happening.Smoothed smoothed, Happening.Death death) {
        Predicate<PersonId> cameAfter =
                who -> out.log.diary(who).quartersAt(death.found()).overlaps(Quarters.after(smoothed.quarter()));
        out.found(
                new Traces.Prints(smoothed.ground(), death.found(), !Lists.any(out.log.witnesses(), cameAfter)),
                Outlet.SEARCH,
                smoothed.ground());
        out.noticed(
                smoothed.who(),
                smoothed.quarter(),
                new Timing.Happened(smoothed.ground(), out.moment(smoothed.who(), smoothed.quarter())),
                Outlet.ASKED);
    }

    private void sample(Happening.Tried tried, Happening.Death death) {
        out.noticed(
                tried.who(),
                tried.quarter(),
                new Timing.Sampled(
                        tried.token(), death.found(), out.moment(tried.who(), tried.quarter()), drink(death)),
                Outlet.STATEMENT);
        out.found(
                new Timing.Upshot(tried.token(), death.done() < tried.quarter() && !death.wasMoved()),
                Outlet.LOOK,
                tried.token());
    }

    /** Whoever came by earlier found the weapon lying ready, or else nothing. */
    private void visits(PersonId visitor, Happening.Death death) {
        List<Happening.Planted> planted = out.log.all(Happening.Planted.class);
        for (Stay stay : out.log.diary(visitor).stays()) {
            int quarter = stay.span().to();
            if (stay.place().equals(death.found())
                    && quarter < (death.wasMoved() ? death.arrived() : death.done())
                    && !Lists.any(
                            out.log.all(Happening.Wounded.class),
                            wound -> !death.wasMoved() && quarter >= wound.quarter() - 1)
                    && !Lists.any(out.log.all(Happening.Discovered.class), alarm -> quarter >= alarm.quarter())
                    && !Lists.any(
                            out.log.all(Happening.Glanced.class),
                            glance -> glance.who().equals(visitor) && glance.quarter() == quarter)
                    && !Lists.any(
                            out.log.all(Happening.Tried.class),
                            tried -> tried.who().equals(visitor) && tried.quarter() == quarter)
                    && !Lists.any(planted, each -> each.who().equals(visitor) || each.quarter() == quarter)) {
                Moment moment = out.moment(visitor, quarter);
                boolean ready = Lists.any(planted, each -> each.quarter() < quarter);
                out.noticed(
                        visitor,
                        quarter,
                        ready
                                ? new Timing.Hidden(death.weapon(), death.found(), moment)
                                : new Timing.Passed(death.found(), moment, drink(death)),
                        Outlet.ASKED);
            }
        }
    }

    private static Optional<Thing> drink(Happening.Death death) {
        return Optional.of(death.weapon()).filter(weapon -> death.means() == Means.POISON);
    }
}
