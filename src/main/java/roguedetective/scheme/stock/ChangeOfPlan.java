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
    public void settle(int quarter, List<PersonId> present) {
        PlaceId inn = sketch.village.placeOfKind("inn").id();
        Thing chore = sketch.take(Props.Shelf.CHORES, sketch.found).thing();
        Bystanders bystanders = new Bystanders(sketch);
        List<PersonId> all = Claim.both(List.of(sketch.victim, sketch.history.second(), sketch.scapegoat), present);
        Snag.unless(!Lists.any(all, who -> !bystanders.canBe(who, inn, Span.at(quarter))), "they cannot all be there");
        all.forEach(who -> bystanders.be(who, inn, Span.at(quarter)));
        sketch.log.add(new Happening.Swapped(sketch.history.second(), chore, sketch.found, inn, quarter));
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
                                && (meant || !who.equals(sketch.killer))));
            }
            log.add(new Happening.Spread(swap.chore(), Lists.where(log.suspects(), knew::contains)));
            Snag.unless(knew.contains(sketch.killer) == meant && knew.size() > 1, "the wrong people heard");
        }
    }

    private Optional<PlaceId> openly(PersonId who, int quarter) {
        return sketch.log.diary(who).at(quarter).filter(Stay::isVisible).map(Stay::place);
    }
}
