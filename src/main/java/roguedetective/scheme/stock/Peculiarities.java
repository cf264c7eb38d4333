package roguedetective.scheme.stock;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** The props that tell one person from another: stains, animals and knacks. They are dealt without regard to guilt, but for fitting the scapegoat. */
public record Peculiarities(Sketch sketch) {

    private static final int SHARE = 40;
    private static final int FEW = 3;
    private static final int MOST_QUIRKS = 2;

    /** Makes a place dirty. Someone else has been there too, if anyone can be spared. */
    public void dirty(PlaceId place) {
        Snag.unless(
                !Lists.any(
                        sketch.log.all(Happening.Dirty.class),
                        other -> other.place().equals(place)),
                "dirty already");
        sketch.log.add(
                new Happening.Dirty(sketch.take(Props.Shelf.GROUNDS, place).thing(), place));
        Snag.ifItFits(() -> new Bystanders(sketch)
                .at(
                        place,
                        sketch.dice.below(3),
                        who -> place.equals(sketch.found)
                                ? who.equals(sketch.scapegoat)
                                : sketch.village.person(who).isSuspect()));
    }

    /** Makes a thing stain whoever handles it, which someone else did earlier in the day. */
    public void coat(Prop prop) {
        Snag.unless(
                !Lists.any(
                                sketch.log.all(Happening.Betrayed.class),
                                slip -> slip.prop().equals(prop.thing())
                                        && slip.part() != Part.TARGET
                                        && slip.part() != Part.STRUCK)
                        && !isGuarded(prop.thing()),
                "anyone may have handled it");
        sketch.log.add(new Happening.Coated(
                sketch.take(Props.Shelf.COATINGS, each -> each.suits(prop.sort()))
                        .thing(),
                prop.thing()));
        if (prop.equals(sketch.backdrop.weapon())) {
            sketch.log.add(new Happening.Handled(sketch.scapegoat, prop.thing(), 0));
        }
        List<PersonId> handled = Lists.map(
                Lists.where(
                        sketch.log.all(Happening.Handled.class),
                        each -> each.thing().equals(prop.thing())),
                Happening.Handled::who);
        int others = 2
                - Lists.where(sketch.log.suspects(), handled::contains).size()
                + (sketch.log.suspects().size() > 6 ? 1 : 0);
        for (PersonId who :
                sketch.dice.some(Lists.where(sketch.log.suspects(), each -> !handled.contains(each)), others)) {
            sketch.log.add(new Happening.Handled(who, prop.thing(), 0));
        }
    }

    /** Puts an animal at a place, with these among its friends and these not. */
    public void animal(PlaceId place, List<PersonId> friends, List<PersonId> strangers) {
        Snag.unless(sketch.log.all(Happening.Watchful.class).isEmpty(), "one animal is enough");
        boolean own = place.equals(sketch.village.victim().home());
        // It knows whoever comes every night, and would have given the game away by barking at a stand-in.
        List<PersonId> regulars = sketch.log.all(Happening.Swapped.class).stream()
                .filter(swap -> swap.place().equals(place))
                .flatMap(swap -> Stream.of(swap.usual(), sketch.victim))
                .toList();
        List<PersonId> all = Lists.where(
                sketch.log.principals(),
                who -> !strangers.contains(who)
                        && (friends.contains(who)
                                || regulars.contains(who)
                                || (who.equals(sketch.scapegoat) && place.equals(sketch.found))
                                || (own && who.equals(sketch.victim))
                                || sketch.dice.percent(SHARE)));
        Snag.unless(
                Lists.where(all, sketch.log.suspects()::contains).size() > 1 && (!own || all.contains(sketch.victim)),
                "a friendless animal");
        sketch.log.add(
                new Happening.Watchful(sketch.take(Props.Shelf.ANIMALS, place).thing(), place, all));
    }

    /** Puts an animal where the body is found that cannot abide anyone but the victim. */
    public void watchdog() {
        Snag.unless(
                sketch.log.all(Happening.Watchful.class).isEmpty()
                        && sketch.log.all(Happening.Swapped.class).isEmpty(),
                "one animal is enough");
        sketch.log.add(new Happening.Watchful(
                sketch.take(Props.Shelf.ANIMALS, sketch.found).thing(), sketch.found, List.of(sketch.victim)));
    }

    /** Has whoever played the part give away a knack, which these others lack. */
    public void knack(Part part, Prop prop, List<PersonId> lacking) {
        knack(part, prop, part == Part.TARGET || part == Part.STRUCK ? English.key(part) : prop.sort(), lacking);
    }

    /** Something is left to draw whoever was meant, which would draw only someone with a certain knack. */
    public void lure(List<PersonId> lacking) {
        Prop lure = sketch.take(Props.Shelf.LURES, any -> true);
        knack(Part.TARGET, lure, each -> each.thing().name().equals(lure.lines().text("knack")), lacking);
    }

    /** @param use what the knack must go with */
    public void knack(Part part, Prop prop, String use, List<PersonId> lacking) {
        knack(part, prop, each -> each.suits(use), lacking);
    }

    private void knack(Part part, Prop prop, Predicate<Prop> fits, List<PersonId> lacking) {
        Optional<PersonId> player = Optional.ofNullable(sketch.players().get(part));
        Snag.unless(
                !Lists.any(sketch.log.all(Happening.Betrayed.class), slip -> slip.part() == part),
                "one knack is enough");
        Snag.unless(
                part == Part.TARGET
                        || part == Part.STRUCK
                        || !Lists.any(
                                sketch.log.all(Happening.Coated.class),
                                coated -> coated.thing().equals(prop.thing())),
                "others have handled it");

        Prop knack = sketch.take(
                Props.Shelf.KNACKS,
                each -> fits.test(each)
                        && player.filter(who -> !isUpTo(who, each)).isEmpty()
                        && !Lists.any(lacking, who -> livesBy(who, each))
                        && !(each.is("stored") && isFetched(prop.thing())));
        gift(
                knack,
                who -> player.equals(Optional.of(who))
                        || livesBy(who, knack)
                        || (part == Part.BLOW && who.equals(sketch.scapegoat))
                        || (!lacking.contains(who) && sketch.dice.percent(SHARE)));
        sketch.log.add(new Happening.Betrayed(part, knack.thing(), prop.thing()));
    }

    private void gift(Prop knack, Predicate<PersonId> has) {
        sketch.log.add(new Happening.Gifted(
                knack.thing(), Lists.where(sketch.log.principals(), who -> has.test(who) && isUpTo(who, knack))));
    }

    private boolean livesBy(PersonId who, Prop knack) {
        return knack.has("trades")
                && knack.lines()
                        .texts("trades")
                        .contains(sketch.village.person(who).trade());
    }

    private boolean isUpTo(PersonId who, Prop knack) {
        return !knack.is("strenuous") || !Sense.isFrail(sketch.village.person(who));
    }

    /** Has whoever uses the weapon borrow it, in time for whatever is first done with it. */
    public void fetchWeapon() {
        Snag.unless(sketch.backdrop.means() != Means.POISON, "it stood there");
        int needed = Lists.first(sketch.log.all(Happening.Planted.class), any -> true)
                .map(Happening.Planted::quarter)
                .orElse(sketch.log.death().done());
        PersonId who = Objects.requireNonNull(sketch.players().get(Part.BLOW));
        fetch(who, sketch.backdrop.weapon().thing(), Quarters.before(needed).without(sketch.vouched(who)));
    }

    /** Has someone take a thing from a neighbour's, in one of these quarter-hours. */
    public void fetch(PersonId who, Thing thing, Quarters within) {
        Snag.unless(!isFetched(thing) && !isGuarded(thing), "fetched already");
        Snag.unless(
                !Lists.any(
                        sketch.log.all(Happening.Betrayed.class),
                        slip -> slip.prop().equals(thing)
                                && sketch.props.of(slip.knack()).orElseThrow().is("stored")),
                "it is kept somewhere else");
        for (Person owner : sketch.dice.shuffled(sketch.village.suspects())) {
            Optional<Span> free = sketch.log.diary(who).longestFree(owner.home(), within);
            if (!owner.home().equals(sketch.village.person(who).home()) && free.isPresent()) {
                sketch.sneak(who, owner.home(), free.get().to());
                sketch.log.add(new Happening.Handled(who, thing, free.get().to()));
                sketch.log.add(new Happening.Fetched(
                        who, thing, owner.home(), free.get().to()));
                return;
            }
        }
        throw new Snag("no time to fetch it");
    }

    /** Lets only a few get at a thing: those who handled it, these, and so many in all. */
    public void guard(Thing thing, List<PersonId> these, List<PersonId> barred) {
        Snag.unless(
                !isFetched(thing)
                        && !isGuarded(thing)
                        && !Lists.any(
                                sketch.log.all(Happening.Coated.class),
                                coated -> coated.thing().equals(thing)),
                "anyone may have had it");
        Set<PersonId> people = new HashSet<>(these);
        Lists.where(
                        sketch.log.all(Happening.Handled.class),
                        each -> each.thing().equals(thing))
                .forEach(each -> people.add(each.who()));
        for (PersonId who : sketch.dice.shuffled(sketch.log.suspects())) {
            if (people.size() < FEW && !barred.contains(who)) {
                people.add(who);
            }
        }
        sketch.log.add(new Happening.Guarded(thing, Lists.where(sketch.log.suspects(), people::contains)));
    }

    /** Has someone be known in the dark by a sound of their own. Gives the one who hears it. */
    public PersonId quirk(PersonId who, PlaceId place, int quarter) {
        Snag.unless(sketch.log.all(Happening.Brushed.class).size() < MOST_QUIRKS, "quirks enough");
        Thing quirk = sketch.take(Props.Shelf.QUIRKS, any -> true).thing();
        PersonId witness = new Bystanders(sketch).overlooking(place, Span.at(quarter), each -> !each.equals(who));
        sketch.log.add(new Happening.Guarded(quirk, List.of(who)));
        sketch.log.add(new Happening.Brushed(quirk, place, quarter, witness));
        return witness;
    }

    private boolean isGuarded(Thing thing) {
        return Lists.any(
                sketch.log.all(Happening.Guarded.class), kept -> kept.thing().equals(thing));
    }

    private boolean isFetched(Thing thing) {
        return Lists.any(
                sketch.log.all(Happening.Fetched.class), taken -> taken.thing().equals(thing));
    }

    /** Gives two people a bond that nobody knows of, and a token of it each. It may need them to be of an age, or a generation apart. */
    public Prop tie(List<PersonId> two) {
        int gap = Math.abs(sketch.village.person(two.get(0)).age()
                - sketch.village.person(two.get(1)).age());
        Prop token = sketch.take(
                Props.Shelf.TIES, prop -> prop.suits(gap < 15 ? "peers" : gap > 18 ? "generations" : "anyone"));
        sketch.log.add(new Happening.Guarded(token.thing(), Lists.where(sketch.log.suspects(), two::contains)));
        return token;
    }
}
