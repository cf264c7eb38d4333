package roguedetective.scheme.stock;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

/** Who has what, and who can get at it: things borrowed, things locked up, tokens, and sounds that give their owner away. */
public record Belongings(Sketch sketch) {
    private static final int FEW = 3;
    private static final int MOST_QUIRKS = 2;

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
        people.addAll(sketch.log.handlers(thing));
        for (PersonId who : sketch.dice.shuffled(sketch.log.suspects())) {
            if (people.size() < FEW && !barred.contains(who)) {
                people.add(who);
            }
        }
        sketch.log.add(new Happening.Guarded(thing, Lists.where(sketch.log.suspects(), people::contains)));
    }

    /** Has someone be heard going by, with a sound that only these people make. */
    public void quirk(List<PersonId> owners, PlaceId place, int quarter, Predicate<PersonId> hearer) {
        Snag.unless(sketch.log.all(Happening.Brushed.class).size() < MOST_QUIRKS, "quirks enough");
        Thing quirk = sketch.take(Props.Shelf.QUIRKS, any -> true).thing();
        PersonId witness =
                new Bystanders(sketch).overhearing(place, Span.at(quarter), hearer.and(each -> !owners.contains(each)));
        sketch.log.add(new Happening.Guarded(quirk, Lists.where(sketch.log.suspects(), owners::contains)));
        sketch.log.add(new Happening.Brushed(quirk, place, quarter, witness));
    }

    boolean isGuarded(Thing thing) {
        return Lists.any(
                sketch.log.all(Happening.Guarded.class), kept -> kept.thing().equals(thing));
    }

    boolean isFetched(Thing thing) {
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
