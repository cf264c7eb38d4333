package roguedetective.scheme.surround;

import java.util.List;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Alarm;
import roguedetective.scheme.stock.Alibis;
import roguedetective.scheme.stock.Appearances;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.ChangeOfPlan;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;

/** Makes good whatever the opening and the theory speak of, and the trick has not already provided. */
record SceneSetting(Sketch sketch) {
    private static final int GUESTS = 3;
    private static final int SWAPPED = 45;
    private static final int SHIELDING = 30;

    void complete() {
        Backdrop backdrop = sketch.backdrop;
        if (backdrop.lists(Assumption.WOUND)) {
            sketch.log.add(new Happening.Wounded(
                    sketch.take(Props.Shelf.RECORDERS, prop -> prop.suits(English.key(backdrop.means())))
                            .thing(),
                    backdrop.struckAt()));
            if (sketch.players().containsKey(Part.STRUCK) && sketch.dice.percent(SHIELDING)) {
                Snag.ifItFits(this::falseConfession);
            }
        } else if (backdrop.hostsVictim()) {
            if (sketch.log.all(Happening.Hosted.class).isEmpty()) {
                new Alibis(sketch).honest(Assumption.CLOCK, sketch.victim, backdrop.lastCall());
            }
        } else if (!sketch.players().containsKey(Part.SIGN)) {
            new Appearances(sketch).stillAlive();
        }
        if ((backdrop.lists(Assumption.ESCAPED) || (backdrop.lists(Assumption.MEANT) && sketch.dice.percent(SWAPPED)))
                && sketch.log.all(Happening.Swapped.class).isEmpty()) {
            List<Integer> quarters = sketch.dice.shuffled(Lists.where(
                    List.of(0, 1, 2, 3, 4),
                    quarter -> quarter < sketch.log.death().done()));
            boolean settled =
                    Snag.firstThatFits(Lists.map(quarters, quarter -> () -> new ChangeOfPlan(sketch).settle(quarter)));
            Snag.unless(settled || backdrop.lists(Assumption.MEANT), "no change of plan");
        }
        if (backdrop.lists(Assumption.LIFELESS)
                && sketch.log.all(Happening.Discovered.class).isEmpty()) {
            new Alarm(sketch)
                    .raise(
                            sketch.pin != Pin.SLIP && sketch.dice.percent(45)
                                    ? List.of(sketch.killer)
                                    : sketch.dice.some(sketch.innocents(), 3));
        }
        if (backdrop.locked()) {
            lock();
        }
        if (backdrop.hook() == Backdrop.Hook.DINNER) {
            dinner();
        }
    }

    /** Dunn's suspect has a key, and so has the killer if one was needed. */
    private void lock() {
        Thing keys = sketch.take(Props.Shelf.KEYS, any -> true).thing();
        Happening.Death death = sketch.log.death();
        boolean needed = death.stand().equals(sketch.found)
                && death.done() == death.died()
                && sketch.players().containsKey(Part.STRUCK)
                && !sketch.log.wasFoundTooSoon();
        if (needed) {
            sketch.log.add(new Happening.Handled(sketch.killer, keys, death.done()));
        }
        sketch.log.add(new Happening.Secured(keys));
        new Belongings(sketch)
                .guard(
                        keys,
                        Claim.both(
                                List.of(sketch.scapegoat),
                                sketch.dice.some(
                                        sketch.innocents(), sketch.innocents().size() / 2)),
                        needed ? List.of() : List.of(sketch.killer));
    }

    /** It is over before the doctor's hours begin. */
    private void dinner() {
        int end = sketch.backdrop.doctor().from() - 1;
        Span span = new Span(end - 1, end);
        Bystanders bystanders = new Bystanders(sketch);
        List<PersonId> guests = sketch.dice.some(
                Lists.where(sketch.log.suspects(), who -> bystanders.canBe(who, sketch.found, span)), GUESTS);
        Snag.unless(guests.size() > 1 && sketch.isSafe(sketch.found, span), "no guests");
        Claim.both(guests, List.of(sketch.victim)).forEach(who -> bystanders.be(who, sketch.found, span));
    }

    /** Someone who was there a little before will take the blame, to shield somebody else. */
    private void falseConfession() {
        int quarter = sketch.backdrop.struckAt() - 1;
        Snag.unless(
                sketch.isSafe(sketch.found, Span.at(quarter))
                        && sketch.vouched(sketch.scapegoat).isEmpty(),
                "nobody may be there");
        new SecretErrands(sketch).confession(sketch.scapegoat, quarter);
    }
}
