package roguedetective.scheme.stock;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.evening.EventLog;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** The victim takes on another's chore at the place where the body will be found, and the news gets about. */
public record ChangeOfPlan(Sketch sketch) {
    private static final int TALKATIVE = 12;

    /**
     * It is settled at the inn, in front of whoever is there.
     *
     * @param present those who must be there
     */
    private void settle(int quarter, List<PersonId> present) {
        PlaceId inn = sketch.village.placeOfKind("inn").id();
        Thing chore = sketch.take(Props.Shelf.CHORES, sketch.found).thing();
        Bystanders bystanders = new Bystanders(sketch);
        // Dunn's suspect must have known of it if he thinks that the victim was meant, and must not if he does not.
        boolean notorious = sketch.backdrop.lists(Assumption.ESCAPED);
        List<PersonId> all = Claim.both(
                List.of(sketch.victim, sketch.history.second()),
                Claim.both(notorious ? List.of() : List.of(sketch.scapegoat), present));
        Snag.unless(!Lists.any(all, who -> !bystanders.canBe(who, inn, Span.at(quarter))), "they cannot all be there");
        all.forEach(who -> bystanders.be(who, inn, Span.at(quarter)));
        sketch.log.add(new Happening.Swapped(sketch.history.second(), chore, sketch.found, inn, quarter, notorious));
        for (PersonId unaware : Lists.where(List.of(sketch.killer, sketch.scapegoat), who -> !all.contains(who))) {
            sketch.keepApart(unaware, Span.at(quarter));
            if (sketch.village.person(unaware).home().equals(inn)
                    && sketch.log.diary(unaware).at(quarter).isEmpty()) {
                sketch.book(
                        unaware,
                        sketch.dice.pick(sketch.places(place -> place.kind().equals("lane"))),
                        Span.at(quarter),
                        Stay.Manner.OPEN);
            }
        }
    }

    /** With the killer there to hear it if the victim was meant, and perhaps somebody else. */
    public void settle(int quarter) {
        List<PersonId> others = sketch.dice.some(
                Lists.where(
                        sketch.innocents(),
                        who -> !who.equals(sketch.history.second()) && !who.equals(sketch.scapegoat)),
                sketch.dice.below(2));
        settle(
                quarter,
                sketch.victim.equals(sketch.players().get(Part.TARGET))
                        ? Claim.both(others, List.of(sketch.killer))
                        : others);
    }

    /** Once the diaries are full: whoever was there knows, and may tell whoever they are with until the murder. */
    public void spread() {
        EventLog log = sketch.log;
        boolean meant = sketch.victim.equals(sketch.players().get(Part.TARGET));
        for (Happening.Swapped swap : log.all(Happening.Swapped.class)) {
            Set<PersonId> knew = new HashSet<>(List.of(swap.usual()));
            // Even someone who was there by stealth has overheard.
            knew.addAll(Lists.where(
                    log.suspects(),
                    who -> log.diary(who)
                            .quartersAt(swap.settledAt())
                            .overlaps(Span.at(swap.quarter()).quarters())));
            for (int quarter = swap.quarter() + 1; quarter < log.death().done(); quarter++) {
                int now = quarter;
                List<PlaceId> talkedOf =
                        knew.stream().flatMap(who -> openly(who, now).stream()).toList();
                knew.addAll(Lists.where(
                        log.suspects(),
                        who -> openly(who, now).filter(talkedOf::contains).isPresent()
                                && sketch.dice.percent(TALKATIVE)
                                && (meant || !who.equals(sketch.killer))
                                && !who.equals(sketch.scapegoat)));
            }
            log.add(new Happening.Spread(swap.chore(), Lists.where(log.suspects(), knew::contains)));
            Snag.unless(knew.contains(sketch.killer) == meant && knew.size() > 1, "the wrong people heard");
        }
    }

    private Optional<PlaceId> openly(PersonId who, int quarter) {
        return sketch.log.diary(who).at(quarter).filter(Stay::isVisible).map(Stay::place);
    }
}
