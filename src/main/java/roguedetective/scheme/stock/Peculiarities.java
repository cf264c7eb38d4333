package roguedetective.scheme.stock;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import roguedetective.village.Trait;

/** The props that tell one person from another: stains, animals and knacks. They are dealt without regard to guilt, but for fitting the scapegoat. */
public record Peculiarities(Sketch sketch) {
    private static final int OLD = 66;
    private static final int SHARE = 40;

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
                        slip -> slip.prop().equals(prop.thing()) && slip.part() != Part.TARGET),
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

    /** Has whoever played the part give away a knack, which these others lack. */
    public void knack(Part part, Prop prop, List<PersonId> lacking) {
        PersonId player = Objects.requireNonNull(sketch.players().get(part));
        Snag.unless(
                part == Part.TARGET
                        || !Lists.any(
                                sketch.log.all(Happening.Coated.class),
                                coated -> coated.thing().equals(prop.thing())),
                "others have handled it");
        String use = part == Part.TARGET ? English.key(part) : prop.sort();
        Prop knack = sketch.take(
                Props.Shelf.KNACKS,
                each -> each.suits(use)
                        && isUpTo(player, each)
                        && !Lists.any(lacking, who -> livesBy(who, each))
                        && !(each.is("stored") && isFetched(prop.thing())));
        gift(
                knack,
                who -> who.equals(player)
                        || livesBy(who, knack)
                        || (part == Part.DEED && who.equals(sketch.scapegoat))
                        || (!lacking.contains(who) && sketch.dice.percent(SHARE)));
        sketch.log.add(new Happening.Betrayed(part, knack.thing(), prop.thing()));
    }

    private void gift(Prop knack, Predicate<PersonId> has) {
        sketch.log.add(new Happening.Gifted(
                knack.thing(), Lists.where(sketch.log.principals(), who -> has.test(who) && isUpTo(who, knack))));
    }

    private boolean livesBy(PersonId who, Prop knack) {
        return knack.lines().has("trades")
                && knack.lines()
                        .texts("trades")
                        .contains(sketch.village.person(who).trade());
    }

    private boolean isUpTo(PersonId who, Prop knack) {
        Person person = sketch.village.person(who);
        return !knack.is("strenuous") || (person.age() < OLD && !person.has(Trait.LIMP));
    }

    /** Has the killer borrow the weapon, in time for whatever is first done with it. */
    public void fetchWeapon() {
        Snag.unless(sketch.backdrop.means() != Means.POISON, "it stood there");
        int needed = Lists.first(sketch.log.all(Happening.Planted.class), any -> true)
                .map(Happening.Planted::quarter)
                .orElse(sketch.log.death().done());
        fetch(
                sketch.killer,
                sketch.backdrop.weapon().thing(),
                Quarters.before(needed).without(sketch.vouched(sketch.killer)));
    }

    /** Has someone take a thing from a neighbour's, in one of these quarter-hours. */
    public void fetch(PersonId who, Thing thing, Quarters within) {
        Snag.unless(!isFetched(thing), "fetched already");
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
                sketch.log.add(new Happening.Fetched(
                        who, thing, owner.home(), free.get().to()));
                return;
            }
        }
        throw new Snag("no time to fetch it");
    }

    private boolean isFetched(Thing thing) {
        return Lists.any(
                sketch.log.all(Happening.Fetched.class), taken -> taken.thing().equals(thing));
    }
}
