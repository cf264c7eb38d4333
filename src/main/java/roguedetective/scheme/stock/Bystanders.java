package roguedetective.scheme.stock;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Finds people to be where something is to be noticed. The killer will do as well as anyone. */
public record Bystanders(Sketch sketch) {

    private static final int EARSHOT = 70;

    /** The killer is busy, and is never the witness to the oddity, so must be the readier to witness anything else. */
    static final int HELPFUL = 25;

    /** A witness, and where they were. */
    record Onlooker(PersonId who, PlaceId from) {}

    /** Someone who happens by, or is there already. */
    public PersonId at(PlaceId place, int quarter, Predicate<PersonId> fits) {
        Span span = Span.at(quarter);
        Snag.unless(sketch.isSafe(place, span), "nobody may be there");
        PersonId who = Snag.need(
                Lists.first(candidates(), each -> fits.test(each) && canBe(each, place, span)), "no bystander");
        be(who, place, span);
        return who;
    }

    public PersonId at(PlaceId place, int quarter) {
        return at(place, quarter, anyone -> true);
    }

    /** Whether someone is openly there all that while, or could be. */
    public boolean canBe(PersonId who, PlaceId place, Span span) {
        return isThere(who, place, span)
                || (sketch.isFree(who, place, span) && !sketch.vouched(who).overlaps(span.quarters()));
    }

    public void be(PersonId who, PlaceId place, Span span) {
        if (!isThere(who, place, span)) {
            sketch.book(who, place, span, Stay.Manner.OPEN);
        }
    }

    private boolean isThere(PersonId who, PlaceId place, Span span) {
        return sketch.log
                .diary(who)
                .at(span.from())
                .filter(stay -> stay.place().equals(place)
                        && stay.manner() == Stay.Manner.OPEN
                        && stay.span().contains(span.to()))
                .isPresent();
    }

    /** In no order, but for a constable's case, in which the doctor is the first to be asked and so comes first. */
    private List<PersonId> candidates() {
        List<PersonId> all = sketch.dice.shuffled(sketch.log.witnesses());
        if (sketch.dice.percent(HELPFUL)) {
            all.add(0, sketch.killer);
        }
        if (sketch.rank == Rank.CONSTABLE && sketch.dice.percent(60)) {
            all.add(0, sketch.village.doctor().id());
        }
        return all;
    }

    /** Someone with a view of the place from another: from indoors if possible, or else from a lane, or else from anywhere. Nobody at the occasion looks out for long. */
    public PersonId overlooking(PlaceId place, Span span, Predicate<PersonId> fits) {
        return lookingAt(place, span, fits, from -> sketch.history.vistas().isInLine(place, from)).who;
    }

    /** The same, for something that has only to be heard. */
    public PersonId overhearing(PlaceId place, Span span, Predicate<PersonId> fits) {
        return lookingAt(
                        place,
                        span,
                        fits,
                        from -> sketch.village
                                        .place(from)
                                        .lookout()
                                        .apparentSquare(
                                                sketch.village.place(place).front())
                                <= EARSHOT * EARSHOT)
                .who;
    }

    Onlooker lookingAt(PlaceId place, Span span, Predicate<PersonId> fits, Predicate<PlaceId> near) {
        List<PlaceId> lanes = sketch.dice.shuffled(
                sketch.places(each -> each.isOutdoors() && !each.id().equals(sketch.found) && near.test(each.id())));
        lanes.sort(Comparator.comparing(each -> !sketch.kind(each).equals("lane")));
        List<PersonId> people = Lists.where(candidates(), fits);
        for (boolean indoors : List.of(true, false)) {
            for (PersonId who : people) {
                for (PlaceId from : !indoors
                        ? lanes
                        : span.length() > 1 ? List.of(sketch.village.person(who).home()) : haunts(who, span)) {
                    if (!from.equals(place) && sketch.isSafe(from, span) && near.test(from) && canBe(who, from, span)) {
                        be(who, from, span);
                        return new Onlooker(who, from);
                    }
                }
            }
        }
        throw new Snag("nobody overlooks it");
    }

    private List<PlaceId> haunts(PersonId who, Span span) {
        Stay gathering = sketch.log.gathering();
        PlaceId home = sketch.village.person(who).home();
        return gathering.span().quarters().containsAll(span.quarters())
                        && !sketch.apart(who).overlaps(span.quarters())
                ? List.of(gathering.place(), home)
                : List.of(home);
    }

    /**
     * The witness to the oddity, who is never the one that it would undo. In a deep case they go by something that they heard, and either they or the one
     * who can put a time to it had no business to be out.
     */
    public PersonId key(PlaceId place, int quarter) {
        Predicate<PersonId> innocent = who -> !who.equals(sketch.killer);
        if (!sketch.isDeep()) {
            return at(place, quarter, innocent);
        }
        SecretErrands secrets = new SecretErrands(sketch);
        if (sketch.dice.percent(50)) {
            PersonId witness = at(place, quarter, innocent);
            timedByALiar(quarter, witness);
            return witness;
        }
        PersonId witness = secrets.someoneAt(place, quarter, innocent);
        new Timekeepers(sketch).sound(quarter, who -> !who.equals(witness));
        return witness;
    }

    /** The witness goes by something that they heard, which only someone on a secret errand can put a time to. */
    public void timedByALiar(int quarter, PersonId witness) {
        SecretErrands secrets = new SecretErrands(sketch);
        if (sketch.dice.percent(50)) {
            secrets.mishap(quarter, who -> !who.equals(witness));
        } else {
            PlaceId lane = sketch.dice.pick(sketch.places(place -> place.kind().equals("lane")));
            new Timekeepers(sketch).sound(quarter, secrets.someoneAt(lane, quarter, who -> !who.equals(witness)));
        }
    }
}
