package roguedetective.scheme.surround;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Makes the length of a walk matter: someone is seen a long way off, in the middle of a time that seems to count. */
record Distances(Sketch sketch) {
    private static final int FAR_AWAY = 60;
    /** In minutes. Anything less could be run in a quarter-hour. */
    private static final int FAR = 23;

    /** It may be anyone who has the time. */
    void sendSomeoneFar() {
        if (sketch.dice.percent(FAR_AWAY)) {
            Span crucial = sketch.crucial();
            Span span = crucial.length() > 3
                    ? new Span(crucial.from() + 1, crucial.to() - 1)
                    : Span.at((crucial.from() + crucial.to()) / 2);
            Snag.firstThatFits(Lists.map(
                    sketch.dice.some(sketch.places(place -> place.isPublic() && isFar(place.id())), 3),
                    place -> () -> meet(place, span)));
        }
    }

    private void meet(PlaceId place, Span span) {
        Bystanders bystanders = new Bystanders(sketch);
        Snag.unless(span.from() >= 0 && sketch.isSafe(place, span), "nobody may be there");
        PersonId doctor = sketch.village.doctor().id();
        PersonId who = Snag.need(
                sketch.dice.pickAny(
                        sketch.log.suspects(),
                        each -> !each.equals(sketch.scapegoat) && bystanders.canBe(each, place, span)),
                "nobody to send");
        PersonId witness = Snag.need(
                Lists.first(
                        Claim.both(List.of(doctor), sketch.dice.shuffled(sketch.log.suspects())),
                        each -> !each.equals(who)
                                && !each.equals(sketch.scapegoat)
                                && bystanders.canBe(each, place, span)),
                "nobody to see them");
        List.of(who, witness).forEach(each -> bystanders.be(each, place, span));
    }

    /** Once the diaries are full: how far the deed was from wherever anyone openly was just then. */
    void measure() {
        PlaceId stand = sketch.log.death().stand();
        Quarters crucial = sketch.crucial().quarters();
        for (PlaceId place : sketch.places(each -> Lists.any(
                        sketch.log.suspects(),
                        who -> Lists.any(
                                sketch.log.diary(who).stays(),
                                stay -> stay.isVisible()
                                        && stay.place().equals(each.id())
                                        && stay.span().quarters().overlaps(crucial)
                                        && !stay.span().quarters().containsAll(crucial)
                                        && !each.id()
                                                .equals(sketch.village
                                                        .person(who)
                                                        .home())))
                && isFar(each.id()))) {
            sketch.log.add(
                    new Happening.Distant(stand, place, sketch.history.vistas().minutesBetween(stand, place)));
        }
    }

    private boolean isFar(PlaceId place) {
        PlaceId stand = sketch.log.death().stand();
        return sketch.village.quartersBetween(stand, place) > 1
                && sketch.history.vistas().minutesBetween(stand, place) >= FAR;
    }
}
