package roguedetective.scheme.stock;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** The props that put a time to things. Whether one tells against the theory depends only on when it is set. */
public record Timekeepers(Sketch sketch) {
    private static final int MOST_SIGHTS = 4;

    public void rain(int from) {
        sketch.log.add(new Happening.Rained(
                sketch.take(Props.Shelf.WEATHERS, any -> true).thing(), from));
    }

    public void habit(int quarter) {
        sketch.log.add(new Happening.Nightly(
                sketch.take(Props.Shelf.HABITS, habit -> habit.becomes(sketch.village.victim(), sketch.village))
                        .thing(),
                quarter));
    }

    /** A habit whose hour tells against the theory. In a deep case it goes by a sound that only a liar has timed. */
    public void habitBroken(int hour) {
        habit(hour);
        if (sketch.isDeep()) {
            PlaceId lane = sketch.dice.pick(sketch.places(place -> place.kind().equals("lane")));
            sound(hour, new SecretErrands(sketch).someoneAt(lane, hour, anyone -> true));
        }
    }

    /** Something that is heard every night, and that someone timed last night. */
    public void sound(int quarter, Predicate<PersonId> fits) {
        sound(quarter, Snag.need(sketch.dice.pickAny(sketch.log.witnesses(), fits), "nobody with a watch"));
    }

    public void sound(int quarter, PersonId timedBy) {
        Snag.unless(
                !Lists.any(sketch.log.all(Happening.Sounded.class), other -> other.quarter() == quarter),
                "two sounds at once");
        sketch.log.add(new Happening.Sounded(
                timedBy,
                sketch.take(Props.Shelf.EVENTS, prop -> prop.is("nightly")).thing(),
                quarter,
                true));
    }

    /** Someone meets the victim on the way to the scene, and hands over something that will not last. */
    public void sweet(Function<PlaceId, PersonId> giver) {
        int quarter = sketch.log.death().died() - 1;
        PlaceId place = Snag.need(
                sketch.dice.pickAny(
                        sketch.places(each -> each.kind().equals("lane")),
                        each -> sketch.isFree(sketch.victim, each, Span.at(quarter))),
                "no way to the scene");
        PersonId who = giver.apply(place);
        // In the dark of the lane it is the gift that is remembered, and not the meeting.
        sketch.sneak(sketch.victim, place, quarter);
        sketch.log.add(new Happening.Gave(
                who,
                sketch.take(
                                Props.Shelf.SWEETS,
                                sweet -> sweet.is("clings")
                                        || !sketch.log.death().wasMoved())
                        .thing(),
                quarter));
    }

    public void sample(PersonId who, int quarter) {
        Prop token = sketch.take(Props.Shelf.TOKENS, prop -> prop.suits(English.key(sketch.backdrop.means())));
        sketch.log.add(new Happening.Tried(who, token.thing(), quarter));
    }

    public void smooth(PersonId who, int quarter) {
        sketch.log.add(new Happening.Smoothed(
                who, sketch.take(Props.Shelf.SURFACES, sketch.found).thing(), quarter));
    }

    /** Something that anyone at the place around then would meet with. */
    public void sight(PlaceId place, int quarter) {
        sight(
                place,
                sketch.log.evening().within(quarter - sketch.dice.below(2), quarter + sketch.dice.between(1, 2)),
                false);
    }

    public void sight(PlaceId place, Span span, boolean striking) {
        sight(place, span, striking, any -> true);
    }

    /** One that it would be past belief to have sat through and missed. */
    public void spectacle(PlaceId place, Span span) {
        sight(place, span, false, prop -> prop.is("unmissable"));
    }

    private void sight(PlaceId place, Span span, boolean striking, Predicate<Prop> fits) {
        List<Happening.Strayed> others = sketch.log.all(Happening.Strayed.class);
        Snag.unless(
                others.size() < MOST_SIGHTS
                        && !Lists.any(others, other -> other.place().equals(place)),
                "sights enough");
        String kind = sketch.kind(place);
        sketch.log.add(new Happening.Strayed(
                sketch.take(
                                Props.Shelf.SIGHTS,
                                prop -> prop.suits(kind)
                                        && fits.test(prop)
                                        && (span.length() > 1 || !prop.is("lasting")))
                        .thing(),
                place,
                span,
                striking));
    }

    /** A light comes on where the body will be found. */
    public void light(int quarter) {
        sketch.log.add(new Happening.Shone(
                sketch.take(Props.Shelf.LIGHTS, sketch.found).thing(), quarter));
    }

    /** Someone who is no suspect has an ear on the way into a place, for an hour or two around then. */
    public void count(PlaceId place, int quarter) {
        count(
                place,
                new Span(
                        Math.max(0, quarter - sketch.dice.between(2, 4)),
                        Math.min(sketch.log.evening().length() - 1, quarter + sketch.dice.between(2, 4))));
    }

    public void count(PlaceId place, Span span) {
        Snag.unless(!sketch.log.isHospitable(place) && !sketch.log.isCounted(place), "no counting there");
        sketch.log.add(
                new Happening.Counted(sketch.take(Props.Shelf.COUNTERS, place).thing(), place, span));
    }
}
