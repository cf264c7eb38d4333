package roguedetective.scheme.killedelsewhere;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Rank;
import roguedetective.evening.Stay;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Kills at the occasion or in some quiet place, and moves the body once the village has gone home. */
public final class KilledElsewhere implements Scheme {
    private static final List<String> QUIET =
            List.of("villa", "church", "hall", "churchyard", "water", "green", "bridge");

    @Override
    public String name() {
        return "killed_elsewhere";
    }

    @Override
    public Assumption breaks() {
        return Assumption.UNMOVED;
    }

    @Override
    public List<Oddity> oddities() {
        Predicate<Backdrop> portable = backdrop -> backdrop.means() != Means.POISON;
        return List.of(
                new Oddity("fell", Oddity::first, portable, KilledElsewhere::move),
                new Oddity("boots", Oddity::first, portable, sketch -> {
                    move(sketch);
                    Snag.ifItFits(() -> new Peculiarities(sketch).dirty(sketch.found));
                }),
                new Oddity(
                        "count",
                        Oddity::later,
                        portable.and(backdrop -> !backdrop.found().kind().equals("villa")),
                        KilledElsewhere::neverCame),
                new Oddity("telltale", Oddity::always, portable, sketch -> {
                    move(sketch);
                    Telltales telltales = new Telltales(sketch);
                    telltales.oddity(
                            telltales.take(Assumption.UNMOVED),
                            sketch.log.death().arrived());
                }),
                new Oddity("nothing there", Oddity::always, portable, KilledElsewhere::nothingThereYet),
                new Oddity(
                        "wet",
                        Oddity::deep,
                        portable.and(backdrop -> backdrop.found().isOutdoors() && !backdrop.lists(Assumption.WOUND)),
                        KilledElsewhere::wetBeneath));
    }

    @Override
    public boolean isStrenuous() {
        return true;
    }

    private static void move(Sketch sketch) {
        Backdrop backdrop = sketch.backdrop;
        Stay gathering = backdrop.gathering();
        // A shot in the back room would have stopped the music.
        boolean backRoom = backdrop.means() != Means.SHOT && sketch.dice.percent(45);
        PlaceId scene = backRoom
                ? gathering.place()
                : sketch.dice.pick(sketch.places(place -> QUIET.contains(place.kind())
                        && !place.id().equals(sketch.found)
                        && !place.id().equals(gathering.place())));
        int died = backdrop.lists(Assumption.WOUND)
                ? backdrop.struckAt()
                : sketch.dice.between(
                        backdrop.seeming().from(), backdrop.doctor().to() - 2);
        int arrived = backdrop.evening().length() - 1;
        int lifted = arrived - sketch.village.quartersBetween(scene, sketch.found);
        sketch.murder(scene, died, died, arrived);
        sketch.sneak(sketch.killer, scene, lifted);
        sketch.sneak(sketch.killer, sketch.found, arrived);
        Prop conveyance = sketch.take(Props.Shelf.CONVEYANCES, any -> true);
        sketch.employ(Part.CARRIER, conveyance, lifted);
        Peculiarities stock = new Peculiarities(sketch);
        new Belongings(sketch)
                .fetch(
                        sketch.killer,
                        conveyance.thing(),
                        Quarters.after(gathering.span().to()).and(Quarters.before(lifted)));
        stock.dirty(scene);
        if (backRoom) {
            return;
        }
        if (sketch.dice.percent(50)) {
            stock.dirty(sketch.found);
        } else {
            stock.animal(sketch.found, List.of(), List.of(sketch.killer));
        }
    }

    /** Someone comes by when the victim is dead, and the body has not yet come. */
    private static void nothingThereYet(Sketch sketch) {
        move(sketch);
        int died = sketch.log.death().died();
        int quarter = sketch.dice.between(
                died + 2, Math.max(died + 2, sketch.backdrop.doctor().to()));
        Predicate<PersonId> innocent = who -> !who.equals(sketch.killer);
        if (sketch.isDeep() && !sketch.backdrop.lists(Assumption.WOUND)) {
            new Timekeepers(sketch).habit(died + 1);
            new SecretErrands(sketch).someoneAt(sketch.found, quarter, innocent);
        } else {
            Snag.unless(!sketch.isDeep(), "the time is known too well");
            int later = sketch.backdrop.doctor().to() + 2;
            PersonId witness = new Bystanders(sketch).at(sketch.found, later, innocent);
            if (sketch.rank != Rank.CONSTABLE) {
                new Timekeepers(sketch).sound(later, who -> !who.equals(witness));
            }
        }
    }

    /** All who came to the place in the doctor's hours were counted, and they are all alive. */
    private static void neverCame(Sketch sketch) {
        move(sketch);
        Span hours = sketch.backdrop.doctor();
        new Timekeepers(sketch).count(sketch.found, hours);
        for (int quarter :
                sketch.dice.some(List.of(hours.from(), hours.from() + 1, hours.from() + 2), sketch.isDeep() ? 2 : 1)) {
            new SecretErrands(sketch).someoneAt(sketch.found, quarter, who -> !who.equals(sketch.killer));
        }
    }

    private static void wetBeneath(Sketch sketch) {
        move(sketch);
        int died = sketch.log.death().died();
        Timekeepers timekeepers = new Timekeepers(sketch);
        timekeepers.rain(sketch.dice.between(
                died + 1, Math.max(died + 1, sketch.backdrop.doctor().to() - 1)));
        timekeepers.sweet(place -> new SecretErrands(sketch).someoneAt(place, died - 1, anyone -> true));
    }
}
