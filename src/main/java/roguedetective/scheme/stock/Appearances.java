package roguedetective.scheme.stock;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Someone is noticed from a way off, and known only by a coat or a sound: the victim's sign of life, or a suspect's alibi. */
public record Appearances(Sketch sketch) {
    /** Where someone could give the sign of life. */
    public PlaceId stage(PersonId who) {
        Span span = Span.at(sketch.backdrop.signAt());
        List<PlaceId> places = sketch.backdrop.hasWalkingSign()
                ? sketch.places(each -> each.isOutdoors()
                        && !each.kind().equals("lane")
                        && !each.id().equals(sketch.found)
                        && sketch.isSafe(each.id(), span))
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
    public AssumedAlibi figure(PersonId owner, PersonId wearer, Span span) {
        return impersonate(
                Assumption.FIGURE,
                owner,
                wearer,
                span,
                sketch.places(each -> each.isOutdoors() && !each.id().equals(sketch.found)));
    }

    /** Someone is heard at the owner's house, making the owner's kind of noise. */
    public AssumedAlibi voice(PersonId owner, PersonId player, Span span) {
        return impersonate(
                Assumption.VOICE,
                owner,
                player,
                span,
                Lists.where(
                        List.of(sketch.village.person(owner).home()),
                        home -> !sketch.kind(home).equals("inn")));
    }

    private AssumedAlibi impersonate(
            Assumption kind, PersonId owner, PersonId player, Span span, List<PlaceId> places) {
        boolean forged = !owner.equals(player);
        for (PlaceId place : sketch.dice.shuffled(places)) {
            if (sketch.isFree(player, place, span) && sketch.isSafe(place, span)) {
                Prop prop =
                        sketch.take(kind == Assumption.VOICE ? Props.Shelf.VOICES : Props.Shelf.FIGURES, any -> true);
                appear(kind == Assumption.VOICE ? Part.VOICE : Part.FIGURE, player, owner, prop.thing(), place, span);
                sketch.book(player, place, span, forged ? Stay.Manner.UNSEEN : Stay.Manner.OPEN);
                sketch.keepApart(owner, span);

                return sketch.vouch(new AssumedAlibi(kind, List.of(owner), place, span, forged));
            }
        }
        throw new Snag("nowhere for the figure");
    }

    /** Someone who is already where the body will be found is seen to go in, in the owner's things. */
    public AssumedAlibi caller(PersonId owner, PersonId wearer, int quarter) {
        Prop prop = sketch.take(Props.Shelf.FIGURES, any -> true);
        appear(Part.FIGURE, wearer, owner, prop.thing(), sketch.found, Span.at(quarter));
        return sketch.vouch(new AssumedAlibi(
                Assumption.FIGURE, List.of(owner), sketch.found, Span.at(quarter), !wearer.equals(owner)));
    }

    /** What it was that someone was known by. */
    public Prop prop(Part part) {
        return sketch.props
                .of(Lists.first(sketch.log.all(Happening.Appeared.class), seen -> seen.part() == part)
                        .orElseThrow()
                        .prop())
                .orElseThrow();
    }

    private void appear(Part part, PersonId who, PersonId takenFor, Thing prop, PlaceId place, Span span) {
        Predicate<PersonId> other = each -> !each.equals(who) && !each.equals(takenFor);
        PersonId witness = part == Part.VOICE
                ? new Bystanders(sketch).overhearing(place, span, other)
                : new Bystanders(sketch).overlooking(place, span, other);
        sketch.cast(part, who);
        sketch.log.add(new Happening.Appeared(part, who, takenFor, prop, place, span, witness));
    }
}
