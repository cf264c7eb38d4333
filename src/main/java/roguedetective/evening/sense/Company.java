package roguedetective.evening.sense;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roguedetective.evening.Diary;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Where people say that they were, and whom they saw and missed there. */
record Company(Percepts out) {
    void perceive() {
        EventLog log = out.log;
        for (PersonId who : log.suspects()) {
            out.known(
                    who,
                    new Whereabouts.Story(
                            Lists.map(story(who), stay -> new Whereabouts.Leg(stay.place(), stay.span()))),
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
                // Those whom the constable has answered for have no other word to give of that time.
                if (!log.sworn(witness).overlaps(stay.span().quarters())) {
                    saw(witness, stay);
                    missed(witness, stay);
                }
            }
        }
    }

    /**
     * Everyone tells of their outings, and of one spell at home. For a liar that is when they were out on their secret
     * business. Someone who was out by stealth, and has no excuse ready, simply speaks of some other time. Nobody repeats what the constable has already.
     */
    private List<Stay> story(PersonId who) {
        EventLog log = out.log;
        Diary diary = log.diary(who);
        PlaceId home = log.village().person(who).home();
        Optional<Integer> hiding = Lists.first(
                        log.all(Happening.Slipped.class), slip -> slip.who().equals(who))
                .map(slip -> slip.span().from());
        List<Stay> all = new ArrayList<>();
        for (Stay stay : hiding.isPresent()
                ? diary.cover(log::isHospitable, hiding.get())
                : Lists.where(diary.stays(), each -> each.manner() == Stay.Manner.OPEN)) {
            stay.span()
                    .quarters()
                    .without(log.sworn(who))
                    .runs()
                    .forEach(run -> all.add(new Stay(stay.place(), run, stay.manner())));
        }
        List<Stay> indoors = Lists.where(all, stay -> stay.place().equals(home));
        int around = hiding.filter(
                        quarter -> Lists.any(indoors, stay -> stay.span().contains(quarter)))
                .or(() -> out.dice.pickAny(
                        log.evening().quarters(),
                        quarter -> Lists.any(indoors, stay -> stay.span().contains(quarter))))
                .orElse(0);
        Span spell = log.evening().within(around - out.dice.between(1, 3), around + out.dice.between(1, 3));
        List<Stay> told = new ArrayList<>();
        for (Stay stay : all) {
            if (!stay.place().equals(home)) {
                told.add(stay);
            } else if (stay.span().contains(around)) {
                told.add(new Stay(
                        home,
                        stay.span().quarters().and(spell.quarters()).runs().get(0),
                        stay.manner()));
            }
        }
        return told;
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
