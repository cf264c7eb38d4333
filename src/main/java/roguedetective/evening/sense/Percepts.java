package roguedetective.evening.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Moment;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** Gathers all that can be perceived of one evening. */
public final class Percepts {
    final EventLog log;
    final Dice dice;
    private final List<Percept> all = new ArrayList<>();

    private Percepts(EventLog log, Dice dice) {
        this.log = log;
        this.dice = dice;
    }

    public static List<Percept> of(EventLog log, Dice dice) {
        Percepts percepts = new Percepts(log, dice);
        new Remains(percepts).perceive();
        new Company(percepts).perceive();
        new Recollections(percepts).perceive();
        new Depositions(percepts).perceive();
        new Disorder(percepts).perceive();
        new Stains(percepts).perceive();
        new Hearsay(percepts).perceive();
        new Confidences(percepts).perceive();
        new Prospects(percepts).perceive();
        return percepts.all;
    }

    void found(Claim claim, Outlet outlet, Thing... lookAt) {
        all.add(new Percept(new Evidence(Optional.empty(), claim), outlet, false, List.of(lookAt)));
    }

    /** Something that the constable has found out. */
    void official(Claim claim, Outlet outlet) {
        known(log.village().constable().id(), claim, outlet);
    }

    /** Something that the speaker knows, wherever they were last night. */
    void known(PersonId by, Claim claim, Outlet outlet) {
        told(by, claim, outlet, false);
    }

    void told(PersonId by, Claim claim, Outlet outlet, boolean heldBack) {
        all.add(new Percept(new Evidence(Optional.of(by), claim), outlet, heldBack, List.of()));
    }

    /** Something noticed at that quarter-hour, which is as secret as the speaker's being there. */
    void noticed(PersonId by, int quarter, Claim claim, Outlet outlet) {
        Optional<Stay> secret = log.diary(by).at(quarter).filter(stay -> stay.manner() != Stay.Manner.OPEN);
        if (secret.filter(stay -> !stay.isVisible() && !log.hasPretextFor(by, stay))
                .isEmpty()) {
            told(by, claim, outlet, secret.isPresent());
        }
    }

    /** People go by whatever they heard at the time, unless they are the one who looked at a watch. */
    Moment moment(PersonId by, int quarter) {
        return Lists.first(
                        log.all(Happening.Sounded.class),
                        sound -> sound.quarter() == quarter && !sound.who().equals(by))
                .<Moment>map(sound -> new Moment.As(sound.event()))
                .orElse(new Moment.At(quarter));
    }

    /** One of the suspects who fits, or failing that the doctor. */
    PersonId someone(Predicate<PersonId> fits) {
        return dice.pickAny(log.suspects(), fits).orElse(log.village().doctor().id());
    }
}
