package roguedetective.scheme.stock;

import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Trait;

/** Whether a murder is one that this person could do, would do, and would expect to get away with. */
public final class Sense {
    private static final int OLD = 66;

    private Sense() {}

    public static boolean isFrail(Person person) {
        return person.age() >= OLD || person.has(Trait.LIMP);
    }

    /** Throws {@link Snag} if it makes no sense so far. */
    public static void insist(Sketch sketch) {
        Snag.unless(hasStrength(sketch), "for want of strength");
        Snag.unless(hasSkill(sketch), "for want of skill");
        Snag.unless(hasKnowledge(sketch), "for want of knowledge");
        Snag.unless(hasGain(sketch), "for want of gain");
    }

    /** Nobody frail moves a body, or uses what is heavy. To have picked it up in the afternoon is not to use it. */
    private static boolean hasStrength(Sketch sketch) {
        return !(sketch.log.death().wasMoved() && isFrail(sketch.village.person(sketch.killer)))
                && !Lists.any(
                        sketch.log.all(Happening.Handled.class),
                        use -> use.quarter() > 0
                                && isFrail(sketch.village.person(use.who()))
                                && sketch.props
                                        .of(use.thing())
                                        .filter(prop -> prop.is("strenuous"))
                                        .isPresent());
    }

    /** Whoever shows a knack has it. */
    private static boolean hasSkill(Sketch sketch) {
        return !Lists.any(
                sketch.log.all(Happening.Betrayed.class),
                slip -> sketch.players().containsKey(slip.part())
                        && Lists.any(
                                sketch.log.all(Happening.Gifted.class),
                                gift -> gift.knack().equals(slip.knack())
                                        && !gift.people()
                                                .contains(sketch.players().get(slip.part()))));
    }

    /**
     * The killer had heard of any change of plan just if it was the victim who was meant, and could get at all that they
     * used. A coat is borrowed only from someone who will have no company to swear that they were elsewhere.
     */
    private static boolean hasKnowledge(Sketch sketch) {
        EventLog log = sketch.log;
        boolean meant = sketch.victim.equals(sketch.players().get(Part.TARGET));
        return (meant || !hasMetTheVictim(sketch))
                && !Lists.any(
                        log.all(Happening.Spread.class), news -> news.knew().contains(sketch.killer) != meant)
                && !Lists.any(
                        log.all(Happening.Guarded.class),
                        kept -> Lists.any(
                                log.all(Happening.Handled.class),
                                use -> use.thing().equals(kept.thing())
                                        && !kept.people().contains(use.who())))
                && !Lists.any(
                        log.all(Happening.Appeared.class),
                        seen -> seen.who().equals(sketch.killer)
                                && seen.part() == Part.FIGURE
                                && !seen.takenFor().equals(sketch.killer)
                                && hasCompany(seen.takenFor(), seen.span().from(), log));
    }

    /** The killer had a stake in the death that was meant, and is not in plain view while a false alibi is running. */
    private static boolean hasGain(Sketch sketch) {
        return sketch.target.equals(sketch.players().get(Part.TARGET))
                && sketch.history.enemiesOf(sketch.target).contains(sketch.killer)
                && !Lists.any(
                        sketch.alibis(),
                        alibi -> alibi.forged()
                                && alibi.kind() != Assumption.FIGURE
                                && alibi.people().contains(sketch.killer)
                                && Lists.any(
                                        sketch.log.evening().quarters(),
                                        quarter -> alibi.span().contains(quarter)
                                                && hasCompany(sketch.killer, quarter, sketch.log)));
    }

    /** Nobody mistakes for another someone whom they have just seen on the way there. */
    private static boolean hasMetTheVictim(Sketch sketch) {
        return Lists.any(
                        sketch.log.all(Happening.Gave.class), gift -> gift.who().equals(sketch.killer))
                || Lists.any(
                        sketch.log.all(Happening.Appeared.class),
                        seen -> seen.who().equals(sketch.victim)
                                && seen.witness().equals(sketch.killer));
    }

    private static boolean hasCompany(PersonId who, int quarter, EventLog log) {
        return log.diary(who)
                .at(quarter)
                .filter(Stay::isVisible)
                .filter(stay -> Lists.any(
                        log.witnesses(),
                        other -> !other.equals(who)
                                && log.diary(other)
                                        .at(quarter)
                                        .filter(theirs -> theirs.isVisible()
                                                && theirs.place().equals(stay.place()))
                                        .isPresent()))
                .isPresent();
    }
}
