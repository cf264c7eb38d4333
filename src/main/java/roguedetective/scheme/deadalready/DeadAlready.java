package roguedetective.scheme.deadalready;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Appearances;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PlaceId;

/** Kills early, passes for the victim, and has an alibi from then on. */
public final class DeadAlready implements Scheme {
    @Override
    public String name() {
        return "dead_already";
    }

    @Override
    public Assumption breaks() {
        return Assumption.ALIVE;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("habit", Oddity::always, any -> true, DeadAlready::habitNotKept),
                new Oddity("sweet", Oddity::always, any -> true, DeadAlready::sweetNotFinished),
                new Oddity(
                        "boots",
                        Oddity::shallow,
                        Backdrop::hasWalkingSign,
                        sketch -> new Peculiarities(sketch).dirty(pose(sketch))),
                new Oddity("animal", Oddity::always, any -> true, DeadAlready::barkedAt),
                new Oddity(
                        "count",
                        Oddity::later,
                        Backdrop::hasWalkingSign,
                        sketch -> new Timekeepers(sketch).count(pose(sketch), sketch.backdrop.signAt())),
                new Oddity(
                        "telltale",
                        Oddity::always,
                        backdrop -> backdrop.sign()
                                .filter(sign -> sign.sort().equals("voice"))
                                .isPresent(),
                        sketch -> {
                            pose(sketch);
                            Telltales telltales = new Telltales(sketch);
                            sketch.tale.setDevice(telltales.take(Assumption.ALIVE));
                            telltales.oddity(sketch.tale.device().orElseThrow(), sketch.backdrop.signAt());
                        }),
                new Oddity("knack", Oddity::shallow, any -> true, DeadAlready::knackNotTheirs),
                new Oddity("dry", Oddity::first, backdrop -> backdrop.found().isOutdoors(), DeadAlready::dryBeneath));
    }

    /** Gives where the sign of life was. */
    private static PlaceId pose(Sketch sketch) {
        Backdrop backdrop = sketch.backdrop;
        sketch.murder(sketch.dice.between(backdrop.doctor().from(), backdrop.signAt() - 2));

        Appearances appearances = new Appearances(sketch);
        PlaceId stage = appearances.stage(sketch.killer);
        sketch.setCrucial(new Span(sketch.log.death().died(), backdrop.signAt()));
        appearances.signOfLife(sketch.killer, stage);
        return stage;
    }

    private static void habitNotKept(Sketch sketch) {
        pose(sketch);
        new Timekeepers(sketch).habitBroken(sketch.backdrop.signAt() - 1);
    }

    private static void sweetNotFinished(Sketch sketch) {
        pose(sketch);
        new Timekeepers(sketch)
                .sweet(place ->
                        new Bystanders(sketch).key(place, sketch.log.death().died() - 1));
    }

    private static void knackNotTheirs(Sketch sketch) {
        pose(sketch);
        new Knacks(sketch).show(Part.SIGN, sketch.backdrop.sign().orElseThrow(), List.of(sketch.victim));
    }

    private static void dryBeneath(Sketch sketch) {
        pose(sketch);
        new Timekeepers(sketch).rain(sketch.backdrop.signAt() - 1);
    }

    private static void barkedAt(Sketch sketch) {
        new Peculiarities(sketch).animal(pose(sketch), List.of(sketch.victim), List.of(sketch.killer));
        if (sketch.isDeep()) {
            new Bystanders(sketch).timedByALiar(sketch.backdrop.signAt(), sketch.killer);
        }
    }
}
