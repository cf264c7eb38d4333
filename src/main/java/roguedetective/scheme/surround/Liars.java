package roguedetective.scheme.surround;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;
import roguedetective.evening.Diary;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PersonId;

/**
 * Settles who lies, and how each can be caught. Every lie hides a place and a time, and it is only
 * once the trick is seen that any stands out from the rest.
 *
 * @param rivals the innocents who have no alibi for the time that matters
 */
record Liars(Sketch sketch, List<PersonId> rivals) {
    private static final int CARELESS = 15;
    private static final int SHADOWED = 75;
    private static final int LYING = 5;
    private static final int COUNTED = 35;

    void choose(Assumption broken) {
        SecretErrands secrets = new SecretErrands(sketch);
        Dice dice = sketch.dice;
        if (dice.percent(CARELESS)) {
            Snag.ifItFits(() -> secrets.careless(broken));
        }
        // The killer has a story to break about as often as anyone else.
        boolean lies = !secrets.hasOne(sketch.killer)
                && (sketch.pin == Pin.OWNED || (sketch.pin == Pin.COUNT && dice.percent(50)) || dice.percent(LYING));
        if (sketch.pin == Pin.DECOY) {
            shadow(stayToOwn());
        }
        if (lies && hidesAPartOfTheMurder()) {
            ownUp(secrets);
        } else if (lies) {
            secrets.send(
                    sketch.killer,
                    idleHours(sketch.killer).without(sketch.crucial().quarters()));
        }
        if (sketch.rank.isAtLeast(Rank.SERGEANT)) {
            secrets.misleading(
                    dice.pick(Lists.where(sketch.backdrop.theory(), each -> each != broken && !each.isAlibi())));
        }

        int liars = (sketch.log.suspects().size() + 1) / 2;
        for (PersonId who : Claim.both(rivals, dice.shuffled(sketch.innocents()))) {
            if (sketch.log.all(Happening.Slipped.class).size() < liars && !secrets.hasOne(who)) {
                Snag.ifItFits(() -> secrets.send(who, idleHours(who)));
            }
        }
    }

    /** Whether the killer's lie does, or is about some errand like anyone else's. */
    private boolean hidesAPartOfTheMurder() {
        boolean possible = Lists.any(sketch.log.diary(sketch.killer).stays(), this::canBeOwned);
        return switch (sketch.pin) {
            case OWNED -> true;
            case DECOY -> false;
            case COUNT -> possible;
            case ACCESS, SLIP, ANY -> sketch.dice.percent(50) && possible;
        };
    }

    private void ownUp(SecretErrands secrets) {
        Stay owned = stayToOwn();
        secrets.pretext(sketch.killer, owned);
        if (sketch.dice.percent(SHADOWED)
                && !Lists.any(
                        sketch.log.all(Happening.Slipped.class),
                        slip -> slip.place().equals(owned.place())
                                && !slip.who().equals(sketch.killer))) {
            shadow(owned);
        }
    }

    /** A part of the murder that would seem harmless to someone who believed the theory. */
    private Stay stayToOwn() {
        Diary diary = sketch.log.diary(sketch.killer);
        if (!Lists.any(diary.stays(), this::canBeOwned)) {
            new Belongings(sketch).fetchWeapon();
        }
        List<Stay> stays = sketch.dice.shuffled(Lists.where(diary.stays(), this::canBeOwned));
        return Snag.need(
                Lists.first(stays, stay -> sketch.log.isCounted(stay.place()))
                        .or(() -> Lists.first(
                                stays, stay -> sketch.pin != Pin.COUNT || !sketch.log.isHospitable(stay.place()))),
                "nothing to own to");
    }

    private boolean canBeOwned(Stay stay) {
        int quarter = stay.span().from();
        Happening.Death death = sketch.log.death();
        return !stay.isVisible()
                && !sketch.vouched(sketch.killer).contains(quarter)
                && !sketch.kind(stay.place()).equals("lane")
                && (!stay.place().equals(sketch.found) || quarter < sketch.backdrop.signAt())
                && (!stay.place().equals(death.scene())
                        || quarter <= death.done()
                        || sketch.backdrop.signAt() == quarter);
    }

    /** Sends a rival to the same place just before or after, so that to have been there is not enough. */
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

    /** Each lie is undone in one of the same few ways, whether or not anyone could have seen the liar. */
    void expose() {
        sketch.dice.shuffled(sketch.log.all(Happening.Slipped.class)).forEach(this::expose);
    }

    private void expose(Happening.Slipped slip) {
        int quarter = slip.span().from();
        Stay claimed = Snag.need(
                Lists.first(
                        sketch.log.diary(slip.who()).cover(sketch.log::isHospitable, quarter),
                        stay -> stay.span().contains(quarter) && !stay.place().equals(slip.place())),
                "nothing to lie about");
        Span brief = sketch.log
                .evening()
                .within(
                        Math.max(claimed.span().from(), quarter - sketch.dice.below(2)),
                        Math.min(claimed.span().to(), quarter + 1));
        Timekeepers timekeepers = new Timekeepers(sketch);
        List<Runnable> ways = sketch.dice.shuffled(List.of(
                () -> timekeepers.sight(slip.place(), brief, false),
                () -> timekeepers.sight(slip.place(), brief, false),
                () -> new Belongings(sketch).quirk(List.of(slip.who()), slip.place(), quarter, anyone -> true),
                () -> timekeepers.sight(claimed.place(), slip.span(), false),
                () -> {
                    Snag.unless(
                            claimed.place()
                                    .equals(sketch.village.person(slip.who()).home()),
                            "nobody would miss them");
                    new Bystanders(sketch).at(claimed.place(), quarter, who -> !who.equals(slip.who()));
                }));
        Snag.unless(Snag.firstThatFits(ways), "nothing gives the lie away");
    }

    /** Wherever someone's secret took them, the callers may have been counted. */
    void count() {
        List<Happening.Slipped> slips = sketch.dice.shuffled(sketch.log.all(Happening.Slipped.class));
        Predicate<Happening.Slipped> counted = slip -> Snag.ifItFits(
                () -> new Timekeepers(sketch).count(slip.place(), slip.span().from()));
        if (sketch.pin == Pin.COUNT) {
            // The killer must be one of those who can be named, by owning to it or by a slip.
            Lists.first(slips, slip -> slip.who().equals(sketch.killer) && sketch.log.isPretext(slip))
                    .ifPresentOrElse(slip -> Snag.unless(counted.test(slip), "no counting there"), this::countAndSlip);
        }
        if (sketch.dice.percent(COUNTED)) {
            Lists.first(slips, counted);
        }
    }

    private void countAndSlip() {
        Stay stay = Snag.need(
                sketch.dice.pickAny(
                        sketch.log.diary(sketch.killer).stays(),
                        each -> canBeOwned(each) && !sketch.log.isHospitable(each.place())),
                "nowhere to be counted");
        new Timekeepers(sketch).count(stay.place(), stay.span().from());
        new Timekeepers(sketch).sight(stay.place(), stay.span(), true);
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
