package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Part;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** What the constable takes on trust: a sign of life, a figure in a coat, a visit timed by a clock. */
public record Appearances(Sketch sketch) {
    /** Where someone could give the sign of life. */
    public PlaceId stage(PersonId who) {
        Span span = Span.at(sketch.backdrop.signAt());
        List<PlaceId> places = sketch.backdrop.hasWalkingSign()
                ? sketch.places(each -> each.isOutdoors()
                        && !each.kind().equals("lane")
                        && !each.id().equals(sketch.found))
                : List.of(sketch.village.victim().home());
        return Snag.need(sketch.dice.pickAny(places, place -> sketch.isFree(who, place, span)), "nowhere for the sign");
    }

    public void signOfLife(PersonId who, PlaceId place) {
        int quarter = sketch.backdrop.signAt();
        Thing prop = sketch.backdrop.sign().orElseThrow().thing();
        sketch.sneak(who, place, quarter);
        appear(Part.SIGN, who, sketch.victim, prop, place, Span.at(quarter));
        sketch.log.add(new Happening.Handled(who, prop, quarter));
    }

    /** The victim gives the sign, or if the theory has none, is met face to face. */
    public void stillAlive() {
        if (sketch.backdrop.sign().isPresent()) {
            signOfLife(sketch.victim, stage(sketch.victim));
            return;
        }
        Span span = Span.at(sketch.backdrop.signAt());
        PlaceId lane = Snag.need(
                sketch.dice.pickAny(
                        sketch.places(each -> each.kind().equals("lane")),
                        place -> sketch.isFree(sketch.victim, place, span)),
                "nowhere to meet the victim");
        sketch.book(sketch.victim, lane, span, Stay.Manner.OPEN);
        new Bystanders(sketch).at(lane, span.from());
    }

    /** Someone sits out of doors in the owner's things: the owner, or an innocent who does not want to be known. */
    public void figure(PersonId owner, PersonId wearer, Span span) {
        Prop prop = sketch.take(Props.Shelf.FIGURES, any -> true);
        for (PlaceId place : sketch.dice.shuffled(
                sketch.places(each -> each.isOutdoors() && !each.id().equals(sketch.found)))) {
            if (sketch.isFree(wearer, place, span)
                    && sketch.isSafe(place, span)
                    && Snag.ifItFits(() -> appear(Part.FIGURE, wearer, owner, prop.thing(), place, span))) {
                sketch.book(wearer, place, span, owner.equals(wearer) ? Stay.Manner.OPEN : Stay.Manner.UNSEEN);
                sketch.keepApart(owner, span);
                return;
            }
        }
        throw new Snag("nowhere for the figure");
    }

    private void appear(Part part, PersonId who, PersonId takenFor, Thing prop, PlaceId place, Span span) {
        PersonId witness =
                new Bystanders(sketch).overlooking(place, span, each -> !each.equals(who) && !each.equals(takenFor));
        sketch.cast(part, who);
        sketch.log.add(new Happening.Appeared(part, who, takenFor, prop, place, span, witness));
    }

    /** Someone calls on a neighbour, whose clock shows those times and is so many quarter-hours fast. */
    public void visit(PersonId guest, Span shown, int fast) {
        Span span = new Span(shown.from() - fast, shown.to() - fast);
        Person host = Snag.need(
                sketch.dice.pickAny(
                        sketch.village.suspects(),
                        each -> !each.home().equals(sketch.village.person(guest).home())
                                && !sketch.kind(each.home()).equals("inn")
                                && sketch.isFree(each.id(), each.home(), span)
                                && sketch.isFree(guest, each.home(), span)),
                "no host");
        sketch.book(host.id(), host.home(), span, Stay.Manner.OPEN);
        sketch.book(guest, host.home(), span, Stay.Manner.OPEN);
        sketch.keepApart(guest, shown);
        sketch.log.add(new Happening.Hosted(
                host.id(),
                guest,
                host.home(),
                span,
                sketch.take(Props.Shelf.CLOCKS, any -> true).thing(),
                fast));
        Snag.ifItFits(() -> new Timekeepers(sketch)
                .sound(
                        sketch.dice.between(span.from(), span.to()),
                        who -> !who.equals(host.id()) && !who.equals(guest)));
    }
}
