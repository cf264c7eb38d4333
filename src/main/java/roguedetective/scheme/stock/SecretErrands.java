package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Sends people out on business that they will lie about. The killer may have only the pretext of one. */
public record SecretErrands(Sketch sketch) {

    private static final List<String> HAUNTS = List.of("church", "hall", "villa", "cottage");

    private static final int OWN_BUSINESS = 90;

    public boolean hasOne(PersonId who) {
        return Lists.any(
                sketch.log.all(Happening.Slipped.class), slip -> slip.who().equals(who));
    }

    /** Some errand, at one of these times. */
    public void send(PersonId who, Quarters within) {
        // A murder is mostly got ready indoors, and so other people's secrets must be too.
        boolean indoors = sketch.dice.percent(50);
        PlaceId home = sketch.village.person(who).home();
        for (PlaceId place : sketch.dice.shuffled(sketch.places(each ->
                indoors ? HAUNTS.contains(sketch.kind(each.id())) && !each.id().equals(home) : each.isOutdoors()))) {
            Optional<Span> free = sketch.log
                    .diary(who)
                    .longestFree(place, within)
                    .map(span -> Span.at(sketch.dice.between(span.from(), span.to())));
            if (free.isPresent() && isLonely(place, free.get())) {
                go(who, errand(who, place), place, free.get());
                return;
            }
        }
        throw new Snag("no time for a secret");
    }

    /** An errand kept ready to explain a stay that nobody saw, should it ever come out. */
    public void pretext(PersonId who, Stay stay) {
        Thing secret = Lists.first(
                        sketch.log.all(Happening.Left.class),
                        left -> left.place().equals(stay.place()))
                .map(left -> explaining(left.thing()).thing())
                .orElseGet(() -> errand(who, stay.place()));
        sketch.log.add(new Happening.Slipped(who, secret, stay.place(), stay.span()));
    }

    /** Someone whose secret takes them just there, just then. */
    public PersonId someoneAt(PlaceId place, int quarter, Predicate<PersonId> fits) {
        return someoneOn(who -> errand(who, place), place, quarter, fits);
    }

    /** Someone is at the scene just then, and when found out will say that they struck the blow. */
    public void confession(PersonId who, int quarter) {
        Snag.unless(!hasOne(who), "a story breaks only once");
        go(
                who,
                sketch.take(Props.Shelf.SECRETS, prop -> prop.is("confession")).thing(),
                sketch.found,
                Span.at(quarter));
    }

    /** Someone is at the scene just then, though it is no place to be, and will make light of it. */
    public void intrusion(PersonId who, int quarter) {
        Snag.unless(!hasOne(who), "a story breaks only once");
        sketch.sneak(who, sketch.found, quarter);
        pretext(who, sketch.log.diary(who).at(quarter).orElseThrow());
    }

    /** An errand that goes wrong with a noise, which only its author can put a time to. */
    public void mishap(int quarter, Predicate<PersonId> fits) {
        Prop secret = sketch.take(Props.Shelf.SECRETS, prop -> prop.has("noise"));
        PlaceId place = Snag.need(
                sketch.dice.pickAny(
                        sketch.places(each -> secret.suits(each.kind())), each -> isLonely(each, Span.at(quarter))),
                "nowhere for a mishap");
        PersonId who = someoneOn(anyone -> secret.thing(), place, quarter, fits);
        sketch.log.add(new Happening.Sounded(who, new Thing(secret.lines().text("noise")), quarter, false));
    }

    /** An errand that leaves something near the body to make one doubt an assumption that is true. */
    public void misleading(Assumption doubted) {
        Prop leaving = sketch.take(Props.Shelf.LEAVINGS, prop -> doubts(prop, doubted));
        Prop secret = explaining(leaving.thing());
        for (int quarter : sketch.dice.shuffled(sketch.log.evening().quarters())) {
            if (quarter < sketch.log.death().done()
                    && !sketch.log.isAt(sketch.victim, sketch.found, quarter)
                    && Snag.ifItFits(
                            () -> someoneOn(anyone -> secret.thing(), sketch.found, quarter, anyone -> true))) {
                sketch.log.add(new Happening.Left(leaving.thing(), sketch.found, doubted));
                return;
            }
        }
        throw new Snag("no time to mislead");
    }

    /** The killer's own staging may leave just such a thing, and a pretext on that spot will account for it. */
    public void careless(Assumption doubted) {
        sketch.log.add(new Happening.Left(
                sketch.take(Props.Shelf.LEAVINGS, prop -> doubts(prop, doubted)).thing(), sketch.found, doubted));
    }

    /** For the most part it is their own business in the story. */
    private Thing errand(PersonId who, PlaceId place) {
        return sketch.dice.percent(OWN_BUSINESS)
                ? sketch.history.role(who).errand()
                : sketch.take(
                                Props.Shelf.SECRETS,
                                prop -> isPlain(prop)
                                        && prop.suits(sketch.kind(place))
                                        && prop.becomes(sketch.village.person(who), sketch.village))
                        .thing();
    }

    private Prop explaining(Thing leaving) {
        return sketch.take(
                Props.Shelf.SECRETS,
                prop -> prop.has("leaves") && prop.lines().text("leaves").equals(leaving.name()));
    }

    private boolean doubts(Prop leaving, Assumption assumption) {
        return leaving.doubts(assumption) && leaving.suits(English.key(sketch.backdrop.means()));
    }

    private static boolean isPlain(Prop secret) {
        return !secret.has("noise") && !secret.has("leaves") && !secret.is("confession");
    }

    private boolean isLonely(PlaceId place, Span span) {
        return !place.equals(sketch.found)
                && sketch.isSafe(place, span)
                && !place.equals(sketch.log.gathering().place())
                && !Lists.any(
                        sketch.log.principals(),
                        who -> sketch.log.diary(who).quartersAt(place).overlaps(span.quarters()));
    }

    private PersonId someoneOn(Function<PersonId, Thing> secret, PlaceId place, int quarter, Predicate<PersonId> fits) {
        Span span = Span.at(quarter);
        Snag.unless(quarter >= 0 && sketch.isSafe(place, span), "nobody may be there");
        PersonId who = Snag.need(
                Lists.first(
                        Claim.both(
                                sketch.dice.percent(Bystanders.HELPFUL) ? List.of(sketch.killer) : List.of(),
                                sketch.dice.shuffled(sketch.log.suspects())),
                        each -> fits.test(each)
                                && !(each.equals(sketch.killer) && (sketch.pin == Pin.OWNED || sketch.pin == Pin.COUNT))
                                && !sketch.vouched(each).contains(quarter)
                                && !hasOne(each)
                                && sketch.isFree(each, place, span)),
                "nobody free for a secret");
        go(who, secret.apply(who), place, span);
        return who;
    }

    private void go(PersonId who, Thing secret, PlaceId place, Span span) {
        sketch.book(who, place, span, Stay.Manner.SECRET);
        sketch.log.add(new Happening.Slipped(who, secret, place, span));
    }
}
