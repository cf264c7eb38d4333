package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/** Sets up the alibis that the constable takes on trust. Each is made in the same way, true or false, as far as anyone can see. */
public record Alibis(Sketch sketch) {
    /** Whoever it is for really is there. */
    public AssumedAlibi honest(Assumption kind, PersonId who, Span span) {
        return switch (kind) {
            case CLOCK -> visit(who, span, 0);
            case FIGURE -> new Appearances(sketch).figure(who, who, span);
            case VOICE -> new Appearances(sketch).voice(who, who, span);
            case PAIR -> pair(who, span, false);
            default -> cutOff(who, span, false);
        };
    }

    /** Whoever it is for is left free, and out of sight. */
    public AssumedAlibi forged(Assumption kind, PersonId who, Span span) {
        int hour = Math.max(Evening.QUARTERS_AN_HOUR, span.length());
        return switch (kind) {
            case CLOCK ->
                visit(
                        who,
                        span,
                        span.from() > hour
                                        && (sketch.backdrop.lists(Assumption.LIFELESS)
                                                ? span.from() < sketch.backdrop.alarmAt()
                                                : sketch.dice.percent(50))
                                ? hour
                                : -hour);
            case FIGURE -> new Appearances(sketch).figure(who, standIn(who, span), span);
            case VOICE -> new Appearances(sketch).voice(who, standIn(who, span), span);
            case PAIR -> pair(who, span, true);
            default -> cutOff(who, span, true);
        };
    }

    private PersonId standIn(PersonId owner, Span span) {
        return Snag.need(
                sketch.dice.pickAny(
                        sketch.innocents(),
                        other -> !other.equals(owner)
                                && !other.equals(sketch.players().get(Part.TARGET))
                                && !sketch.vouched(other).overlaps(span.quarters())),
                "nobody to stand in");
    }

    /** Someone calls on a neighbour, whose clock shows those times and is so many quarter-hours fast. */
    public AssumedAlibi visit(PersonId guest, Span shown, int fast) {
        Span span = new Span(shown.from() - fast, shown.to() - fast);
        // Nobody takes a call after the alarm for one before it.
        Snag.unless(
                fast == 0
                        || !sketch.backdrop.lists(Assumption.LIFELESS)
                        || Math.max(span.to(), shown.to()) < sketch.backdrop.alarmAt()
                        || Math.min(span.from(), shown.from()) > sketch.backdrop.alarmAt(),
                "the alarm would have set them right");
        Person host = Snag.need(
                sketch.dice.pickAny(
                        sketch.village.suspects(),
                        each -> !each.home().equals(sketch.village.person(guest).home())
                                && !sketch.kind(each.home()).equals("inn")
                                && isSpare(each.id(), fast == 0 ? span : shown)
                                && (fast == 0 || !each.id().equals(sketch.killer))
                                && sketch.isFree(each.id(), each.home(), span)
                                && sketch.isFree(guest, each.home(), span)),
                "no host");
        Thing clock = sketch.take(Props.Shelf.CLOCKS, any -> true).thing();
        boolean knowing = fast != 0 && guest.equals(sketch.killer);
        sketch.book(host.id(), host.home(), span, Stay.Manner.OPEN);
        sketch.book(guest, host.home(), span, knowing ? Stay.Manner.UNSEEN : Stay.Manner.OPEN);

        List.of(guest, host.id()).forEach(who -> sketch.keepApart(who, shown));
        sketch.log.add(new Happening.Hosted(host.id(), guest, host.home(), span, clock, fast));
        return sketch.vouch(
                new AssumedAlibi(Assumption.CLOCK, List.of(guest, host.id()), host.home(), shown, fast != 0));
    }

    /** Two who are not close, and so have no known reason to lie, say that they were together out of doors. */
    private AssumedAlibi pair(PersonId who, Span span, boolean forged) {
        for (PlaceId place : lonely(span, each -> !each.kind().equals("lane"))) {
            Optional<PersonId> other = sketch.dice.pickAny(
                    sketch.log.suspects(),
                    each -> !each.equals(who)
                            && !sketch.history.areClose(who, each)
                            && isSpare(each, span)
                            && !(forged
                                    && (each.equals(sketch.killer)
                                            || each.equals(sketch.players().get(Part.TARGET))))
                            && sketch.isFree(each, place, span));
            if (other.isPresent() && (forged || sketch.isFree(who, place, span))) {
                List<PersonId> both = List.of(who, other.get());
                List<PersonId> order = sketch.dice.shuffled(both);
                sketch.log.add(new Happening.Paired(order.get(0), order.get(1), place, span));
                both.forEach(each -> claim(each, place, span, forged));
                return sketch.vouch(new AssumedAlibi(Assumption.PAIR, both, place, span, forged));
            }
        }
        throw new Snag("no pair");
    }

    /** Someone is at a place with one way out, just before that is barred and just after. */
    private AssumedAlibi cutOff(PersonId who, Span within, boolean forged) {
        Span span = new Span(within.from() - 1, Math.max(within.to() + 1, within.from() + 3));
        List<Span> stays = forged ? List.of(Span.at(span.from()), Span.at(span.to())) : List.of(span);
        for (PlaceId place : lonely(
                span,
                each -> Lists.any(sketch.props.on(Props.Shelf.BARRIERS), barrier -> barrier.suits(each.kind())))) {
            if (!Lists.any(stays, stay -> !sketch.isFree(who, place, stay))) {
                sketch.log.add(new Happening.Barred(
                        who,
                        place,
                        span,
                        sketch.take(Props.Shelf.BARRIERS, place).thing()));
                stays.forEach(stay -> sketch.book(who, place, stay, Stay.Manner.OPEN));
                if (forged) {
                    claim(who, place, span, true);
                }
                sketch.shut(place, span);
                return sketch.vouch(new AssumedAlibi(Assumption.ROAD, List.of(who), place, span, forged));
            }
        }
        throw new Snag("nowhere to be cut off");
    }

    private void claim(PersonId who, PlaceId place, Span span, boolean forged) {
        if (forged) {

            sketch.keepApart(who, span);
            sketch.shut(place, span);
        } else {
            sketch.book(who, place, span, Stay.Manner.OPEN);
        }
    }

    private boolean isSpare(PersonId who, Span span) {
        return !sketch.apart(who).or(sketch.vouched(who)).overlaps(span.quarters());
    }

    private List<PlaceId> lonely(Span span, Predicate<Place> fits) {
        return sketch.dice.shuffled(sketch.places(each -> span.from() >= 0
                && span.to() < sketch.log.evening().length()
                && each.isOutdoors()
                && fits.test(each)
                && !each.id().equals(sketch.found)
                && sketch.isSafe(each.id(), span)
                && !Lists.any(
                        sketch.log.principals(),
                        who -> sketch.log.diary(who).quartersAt(each.id()).overlaps(span.quarters()))));
    }
}
