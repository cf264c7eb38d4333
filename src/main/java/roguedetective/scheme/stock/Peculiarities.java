package roguedetective.scheme.stock;

import java.util.List;
import java.util.stream.Stream;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** The props that tell one person from another: stains and animals. They are dealt without regard to guilt, but for fitting the scapegoat. */
public record Peculiarities(Sketch sketch) {

    private static final int SHARE = 40;
    private static final int MOST_FRIENDS = 4;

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
                        && !new Belongings(sketch).isGuarded(prop.thing()),
                "anyone may have handled it");
        sketch.log.add(new Happening.Coated(
                sketch.take(Props.Shelf.COATINGS, each -> each.suits(prop.sort()))
                        .thing(),
                prop.thing()));
        if (prop.equals(sketch.backdrop.weapon())) {
            sketch.log.add(new Happening.Handled(sketch.scapegoat, prop.thing(), 0));
        }
        List<PersonId> handled = sketch.log.handlers(prop.thing());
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
        int favoured = Lists.where(all, sketch.log.suspects()::contains).size();
        Snag.unless(
                favoured > 1 && favoured <= MOST_FRIENDS && (!own || all.contains(sketch.victim)),
                "too few friends or too many");
        sketch.log.add(
                new Happening.Watchful(sketch.take(Props.Shelf.ANIMALS, place).thing(), place, all));
    }

    /** Puts an animal where the body is found that cannot abide anyone but the victim. */
    public void watchdog() {
        Snag.unless(sketch.log.all(Happening.Watchful.class).isEmpty(), "one animal is enough");
        sketch.log.add(new Happening.Watchful(
                sketch.take(Props.Shelf.ANIMALS, sketch.found).thing(), sketch.found, List.of(sketch.victim)));
    }
}
