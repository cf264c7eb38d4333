package roguedetective.evening.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** What places and things have left on those who came near them. */
record Stains(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        List<Thing> underfoot = new ArrayList<>();
        for (Happening.Dirty dirty : log.all(Happening.Dirty.class)) {
            out.known(out.someone(anyone -> true), new Traces.Soils(dirty.stain(), dirty.place()), Outlet.ASKED);
            if (!log.diary(log.victim()).quartersAt(dirty.place()).isEmpty()) {
                underfoot.add(dirty.stain());
            }
            if (dirty.place().equals(log.death().scene())) {
                out.known(log.village().doctor().id(), new Traces.FellIn(dirty.stain()), Outlet.STATEMENT);
            }
            marks(dirty.stain(), who -> log.diary(who).quartersAt(dirty.place()));
        }
        out.found(new Traces.Boots(underfoot), Outlet.BODY);
        for (Happening.Coated coated : log.all(Happening.Coated.class)) {
            Claim taints = new Traces.Taints(coated.stain(), coated.thing());
            // Nobody takes a clock or a boat to pieces until there is a reason to.
            if (Lists.any(
                    log.all(Happening.Employed.class),
                    use -> use.part() == Part.DEED && use.thing().equals(coated.thing()))) {
                out.official(taints, Outlet.AFTERTHOUGHT);
            } else {
                out.found(taints, Outlet.LOOK, coated.thing());
            }
            marks(
                    coated.stain(),
                    who -> log.all(Happening.Handled.class).stream()
                            .filter(each ->
                                    each.who().equals(who) && each.thing().equals(coated.thing()))
                            .map(each -> Quarters.of(each.quarter()))
                            .reduce(Quarters.NONE, Quarters::or));
        }
    }

    /** Someone looks round as the occasion breaks up, and the constable has seen everyone this morning. */
    private void marks(Thing stain, Function<PersonId, Quarters> exposed) {
        EventLog log = out.log;
        int last = log.gathering().span().to();
        List<PersonId> there = Lists.where(
                log.witnesses(),
                who -> log.diary(who)
                        .at(last)
                        .filter(stay -> stay.isVisible()
                                && stay.place().equals(log.gathering().place()))
                        .isPresent());
        if (!there.isEmpty()) {
            PersonId witness = out.dice.pick(there);
            sort(
                    witness,
                    stain,
                    new Moment.At(last),
                    Lists.where(log.suspects(), who -> there.contains(who) && !who.equals(witness)),
                    who -> exposed.apply(who).overlaps(Quarters.before(last + 1)));
        }
        if (out.dice.percent(65)) {
            sort(
                    log.village().constable().id(),
                    stain,
                    new Moment.Morning(),
                    log.suspects(),
                    who -> !exposed.apply(who).isEmpty());
        }
    }

    /** Nobody remarks on a stain that everyone has, and in a crowd it takes two to be noticed. */
    private void sort(PersonId witness, Thing stain, Moment moment, List<PersonId> seen, Predicate<PersonId> has) {
        List<PersonId> stained = Lists.where(seen, has);
        if (stained.size() >= (moment instanceof Moment.Morning ? 1 : 2) && stained.size() < seen.size()) {
            out.known(
                    witness, new Traces.Marked(stain, moment, stained, Lists.where(seen, has.negate())), Outlet.ASKED);
        }
    }
}
