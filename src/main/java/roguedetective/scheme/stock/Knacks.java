package roguedetective.scheme.stock;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import roguedetective.content.English;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** What people can and cannot do, and the things that show it. They are dealt without regard to guilt, but for fitting the scapegoat. */
public record Knacks(Sketch sketch) {
    private static final int SHARE = 40;

    /** Has whoever played the part give away a knack, which these others lack. */
    public void show(Part part, Prop prop, List<PersonId> lacking) {
        show(part, prop, part == Part.TARGET || part == Part.STRUCK ? English.key(part) : prop.sort(), lacking);
    }

    /** Something is left to draw whoever was meant, which would draw only someone with a certain knack. */
    public void lure(List<PersonId> lacking) {
        Prop lure = sketch.take(Props.Shelf.LURES, any -> true);
        show(Part.TARGET, lure, each -> each.thing().name().equals(lure.lines().text("knack")), lacking);
    }

    /** The same, for a knack that goes with this use of the prop. */
    public void show(Part part, Prop prop, String use, List<PersonId> lacking) {
        show(part, prop, each -> each.suits(use), lacking);
    }

    private void show(Part part, Prop prop, Predicate<Prop> fits, List<PersonId> lacking) {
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
                        && !(each.is("stored") && new Belongings(sketch).isFetched(prop.thing())));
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
}
