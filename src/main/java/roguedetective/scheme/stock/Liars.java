package roguedetective.scheme.stock;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;
import roguedetective.evening.Diary;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/**
 * Settles who lies, and how each can be caught. Every lie hides a place and a time, and it is only
 * once the trick is seen that any stands out from the rest.
 *
 * @param rivals the innocents who have no alibi for the time that matters
 */
record Liars(Sketch sketch, List<PersonId> rivals) {
    private static final int CARELESS = 35;
    private static final int SHADOWED = 75;
    private static final int COUNTED = 60;

    void choose(Assumption broken) {
        SecretErrands secrets = new SecretErrands(sketch);
        Dice dice = sketch.dice;
        if (dice.percent(CARELESS)) {
            secrets.careless(broken);
        }
        Stay owned = stayToOwn();
        if (sketch.ending == Sketch.Ending.DECOY) {
            secrets.send(
                    sketch.killer,
                    idleHours(sketch.killer).without(sketch.crucial().quarters()));
            shadow(owned);
        } else {
            secrets.pretext(sketch.killer, owned);
            boolean visited = owned.place().equals(sketch.found)
                    && Lists.any(
                            sketch.innocents(),
                            who -> !sketch.log
                                    .diary(who)
                                    .quartersAt(sketch.found)
                                    .isEmpty());
            if (!visited && dice.percent(SHADOWED)) {
                shadow(owned);
            }
        }
        if (sketch.rank.isAtLeast(Rank.SERGEANT)) {
            secrets.misleading(dice.pick(Lists.where(
                    sketch.backdrop.theory(),
                    each -> each != broken && each != Assumption.CLOCK && each != Assumption.FIGURE)));
        }
        for (PersonId who : sketch.innocents()) {
            if (!secrets.hasOne(who) && Lists.any(sketch.log.diary(who).stays(), stay -> !stay.isVisible())) {
                secrets.send(who, idleHours(who));
            }
        }
        int liars = (sketch.log.suspects().size() * 3 + 4) / 5;
        for (PersonId who : Claim.both(rivals, dice.shuffled(sketch.innocents()))) {
            if (sketch.log.all(Happening.Slipped.class).size() < liars && !secrets.hasOne(who)) {
                Snag.ifItFits(() -> secrets.send(who, idleHours(who)));
            }
        }
    }

    /** A part of the murder that would seem harmless to someone who believed the theory. */
    private Stay stayToOwn() {
        Diary diary = sketch.log.diary(sketch.killer);
        if (!Lists.any(diary.stays(), this::canBeOwned)) {
            new Peculiarities(sketch).fetchWeapon();
        }
        List<Stay> stays = sketch.dice.shuffled(Lists.where(diary.stays(), this::canBeOwned));
        return Snag.need(
                Lists.first(stays, stay -> sketch.log.isCounted(stay.place()))
                        .or(() -> Lists.first(
                                stays,
                                stay -> sketch.ending != Sketch.Ending.COUNT
                                        || !sketch.log.isHospitable(stay.place()))),
                "nothing to own to");
    }

    private boolean canBeOwned(Stay stay) {
        int quarter = stay.span().from();
        Happening.Death death = sketch.log.death();
        return !stay.isVisible()
                && !sketch.vouched(sketch.killer).contains(quarter)
                && (!stay.place().equals(sketch.found) || quarter < sketch.backdrop.signAt())
                && (!stay.place().equals(death.scene())
                        || quarter <= death.done()
                        || sketch.backdrop.signAt() == quarter);
    }

    /** Sends a rival to the same place just before or after,   so that to have been there is not enough. */
    private void shadow(Stay owned) {

        SecretErrands secrets = new SecretErrands(sketch);
        Lists.first(
                sketch.dice.shuffled(List.of(-1, 1)),
                offset -> Snag.ifItFits(
                        () -> secrets.someoneAt(owned.place(), owned.span().from() + offset, rivals::contains)));
    }

    private Quarters idleHours(PersonId who) {
        return sketch.log
                .evening()
                .whole()
                .quarters()
                .without(sketch.backdrop.seeming().quarters())
                .without(sketch.vouched(who));
    }

    /** Those whom nobody saw come first, since only their own mouths and shoes can place them. */
    void expose() {
        List<Happening.Slipped> slips = sketch.dice.shuffled(sketch.log.all(Happening.Slipped.class));
        slips.sort(Comparator.comparing(slip -> !sketch.log.isPretext(slip)));
        slips.forEach(this::expose);
    }

    private void expose(Happening.Slipped slip) {
        int quarter = slip.span().from();
        boolean unseen = sketch.log.isPretext(slip);
        Runnable sight = () -> new Timekeepers(sketch).sight(slip.place(), quarter);
        Runnable dirt = () -> new Peculiarities(sketch).dirty(slip.place());
        int roll = sketch.dice.below(100);
        boolean traced = unseen
                ? (roll < 35 && Snag.ifItFits(dirt)) || Snag.ifItFits(sight)
                : roll < 50 && Snag.ifItFits(roll < 15 ? dirt : sight);
        if (!traced) {
            PlaceId home = sketch.village.person(slip.who()).home();
            Lists.first(
                    unseen ? List.of(home) : sketch.dice.shuffled(List.of(slip.place(), home)),
                    place -> !place.equals(sketch.found)
                            && Snag.ifItFits(
                                    () -> new Bystanders(sketch).at(place, quarter, who -> !who.equals(slip.who()))));
        }
    }

    /** Wherever someone's secret took them, the callers may have been counted. */
    void count() {
        List<Happening.Slipped> slips = sketch.dice.shuffled(sketch.log.all(Happening.Slipped.class));
        Predicate<Happening.Slipped> counted = slip -> Snag.ifItFits(
                () -> new Timekeepers(sketch).count(slip.place(), slip.span().from()));
        if (sketch.ending == Sketch.Ending.COUNT) {
            Lists.first(Lists.where(slips, sketch.log::isPretext), counted);
        }
        if (sketch.log.all(Happening.Counted.class).isEmpty() || sketch.dice.percent(COUNTED)) {
            Lists.first(slips, counted);
        }
    }

    /** Something for an honest person to have met with, so that not every such remark is a slip. */
    void idleSight() {
        sketch.dice
                .pickAny(
                        sketch.log
                                .diary(sketch.dice.pick(sketch.log.suspects()))
                                .stays(),
                        stay -> stay.manner() == Stay.Manner.OPEN
                                && sketch.village.place(stay.place()).isPublic()
                                && !stay.place().equals(sketch.log.gathering().place()))
                .ifPresent(stay -> Snag.ifItFits(() ->
                        new Timekeepers(sketch).sight(stay.place(), stay.span().from())));
    }
}
