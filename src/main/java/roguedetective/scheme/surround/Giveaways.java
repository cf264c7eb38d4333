package roguedetective.scheme.surround;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What names a few people at a stroke: who could get at a thing, and who spoke of what. The innocent have their share of both. */
record Giveaways(Sketch sketch) {
    private static final int IDLE_TALK = 22;
    private static final int IDLE_TIE = 25;
    private static final int IDLE_LIST = 45;

    void leave() {
        if (sketch.pin == Pin.SLIP) {
            Snag.unless(sawTheBody(), "the killer has nothing to let slip");
            hidden(List.of(sketch.killer));
            plain();
        } else if (sketch.dice.percent(IDLE_TALK)) {
            plain();
            if (sketch.dice.percent(40)) {
                hidden(List.of());
            }
        }
        if (sketch.backdrop.lists(Assumption.PAIR) && sketch.dice.percent(IDLE_TIE)) {
            Snag.ifItFits(this::idleTie);
        }
        if (sketch.pin == Pin.ACCESS && !sketch.backdrop.locked()) {
            access();
        } else if (sketch.dice.percent(IDLE_LIST)) {
            sketch.dice
                    .pickAny(sketch.log.all(Happening.Appeared.class), seen -> seen.part() != Part.SIGN)
                    .ifPresent(seen -> Snag.ifItFits(() -> new Belongings(sketch)
                            .guard(
                                    seen.prop(),
                                    Claim.both(List.of(seen.who()), household(seen.takenFor())),
                                    sketch.dice.percent(60) ? List.of(sketch.killer) : List.of())));
        }
    }

    /** Whoever laid a trap or fired from afar did not see it close, and whoever found it has an innocent reason to know. */
    private boolean sawTheBody() {
        Happening.Death death = sketch.log.death();
        return !sketch.players().containsKey(Part.LAYER)
                && (death.stand().equals(death.scene()) || death.done() < death.died())
                && !seers().contains(sketch.killer);
    }

    private List<PersonId> seers() {
        List<PersonId> all = new ArrayList<>();
        Lists.where(
                        sketch.log.all(Happening.Discovered.class),
                        alarm -> alarm.quarter() > sketch.log.death().died())
                .forEach(alarm -> all.addAll(alarm.party()));
        all.addAll(Lists.where(
                sketch.innocents(), who -> who.equals(sketch.players().get(Part.BLOW))));
        return all;
    }

    /** Something that came about in the murder. Dunn has let it out to one or two, and one of them speaks of it too. */
    private void hidden(List<PersonId> slipping) {
        List<PersonId> seers = seers();
        List<PersonId> told =
                sketch.dice.some(Lists.where(sketch.innocents(), who -> !seers.contains(who)), seers.isEmpty() ? 1 : 0);
        // A killer who is careful finds out what the constable knows.
        told.addAll(slipping.isEmpty() && sketch.dice.percent(60) ? List.of(sketch.killer) : List.of());
        List<PersonId> privy = Lists.where(sketch.log.suspects(), who -> seers.contains(who) || told.contains(who));
        bear(Claim.both(slipping, sketch.dice.some(privy, 1)), Optional.of(privy));
    }

    /** A killer keeps off the subject of how the victim looked, except by a slip. */
    private void plain() {
        bear(sketch.dice.some(sketch.innocents(), 2), Optional.empty());
    }

    private void bear(List<PersonId> speakers, Optional<List<PersonId>> privy) {
        sketch.log.add(
                new Happening.Bore(sketch.take(Props.Shelf.DETAILS, any -> true).thing(), speakers, privy));
    }

    /** Only a few could get at what the trick was worked with. */
    private void access() {
        Happening.Employed device = Snag.need(
                sketch.dice.pickAny(
                        sketch.log.all(Happening.Employed.class),
                        use -> use.part() != Part.CARRIER
                                && !sketch.props.of(use.thing()).orElseThrow().is("open")),
                "nothing is under lock and key");
        List<PersonId> keepers = Lists.where(sketch.alibis(), AssumedAlibi::forged).stream()
                .flatMap(alibi -> switch (alibi.kind()) {
                    case CLOCK -> household(alibi.people().get(1)).stream();
                    case FIGURE -> household(alibi.who()).stream();
                    default -> Stream.of(alibi.who());
                })
                .toList();
        // A token has its two owners already.
        Snag.ifItFits(() -> new Belongings(sketch).guard(device.thing(), keepers, List.of()));
    }

    /** Two others have a secret between them, which has nothing to do with anything. */
    private void idleTie() {
        List<PersonId> two = sketch.dice.some(
                Lists.where(
                        sketch.innocents(),
                        who -> !Lists.any(
                                sketch.alibis(),
                                alibi -> alibi.kind() == Assumption.PAIR
                                        && alibi.people().contains(who))),
                2);
        Snag.unless(
                two.size() == 2
                        && sketch.village.kinship(two.get(0), two.get(1)).isEmpty(),
                "they are kin already");
        new Belongings(sketch).tie(two);
    }

    /** A clock or a coat cannot be kept from those who live with it. */
    private List<PersonId> household(PersonId who) {
        PlaceId home = sketch.village.person(who).home();
        return Lists.where(
                sketch.log.suspects(),
                each -> sketch.village.person(each).home().equals(home));
    }
}
