package roguedetective.evening.sense;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;

/** Where people say that they were, and whom they saw and missed there. */
record Company(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        for (PersonId who : log.suspects()) {
            List<Stay> told = log.diary(who).cover(log::isHospitable);
            out.known(
                    who,
                    new Whereabouts.Story(Lists.map(told, stay -> new Whereabouts.Leg(stay.place(), stay.span()))),
                    Outlet.STATEMENT);
        }
        for (Happening.Slipped slip : log.all(Happening.Slipped.class)) {
            out.told(
                    slip.who(),
                    new Whereabouts.Admission(slip.secret(), slip.place(), slip.span()),
                    Outlet.STATEMENT,
                    true);
        }
        for (PersonId witness : out.dice.shuffled(log.witnesses())) {
            for (Stay stay : Lists.where(log.diary(witness).stays(), Stay::isVisible)) {
                // A host who went by the clock has no other word to give of that visit.
                if (!Lists.any(
                        log.all(Happening.Hosted.class),
                        visit -> visit.host().equals(witness)
                                && stay.span().contains(visit.span().from()))) {
                    saw(witness, stay);
                    missed(witness, stay);
                }
            }
        }
    }

    /** For each stretch that anyone shared, all who were there throughout it. */
    private void saw(PersonId witness, Stay stay) {
        Map<PersonId, Quarters> shared = new LinkedHashMap<>();
        Set<Span> stretches = new LinkedHashSet<>();
        for (PersonId other : Lists.where(out.log.principals(), each -> !each.equals(witness))) {
            for (Stay theirs : out.log.diary(other).stays()) {
                Quarters both = theirs.span().quarters().and(stay.span().quarters());
                if (theirs.isVisible() && theirs.place().equals(stay.place()) && !both.isEmpty()) {
                    shared.merge(other, both, Quarters::or);
                    stretches.addAll(both.runs());
                }
            }
        }
        for (Span stretch : stretches) {
            List<PersonId> there = Lists.where(
                    shared.keySet(),
                    other -> shared.getOrDefault(other, Quarters.NONE).containsAll(stretch.quarters()));
            out.noticed(witness, stretch.from(), new Whereabouts.Seen(there, stay.place(), stretch), Outlet.STATEMENT);
        }
    }

    /** People are missed from their own homes, and from the occasion. */
    private void missed(PersonId witness, Stay stay) {
        Stay gathering = out.log.gathering();
        boolean occasion = stay.place().equals(gathering.place());
        Quarters watched = occasion
                ? stay.span().quarters().and(gathering.span().quarters())
                : stay.span().quarters();
        for (Person other : out.log.village().suspects()) {
            if (!other.id().equals(witness)
                    && (occasion ? out.dice.percent(40) : other.home().equals(stay.place()))) {
                for (Span gone : watched.without(out.log.diary(other.id()).quartersAt(stay.place()))
                        .runs()) {
                    if (!occasion || gone.length() > 1) {
                        out.noticed(
                                witness,
                                gone.from(),
                                new Whereabouts.Missed(other.id(), stay.place(), gone),
                                Outlet.ASKED);
                    }
                }
            }
        }
    }
}
