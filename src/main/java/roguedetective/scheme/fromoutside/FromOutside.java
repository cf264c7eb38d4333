package roguedetective.scheme.fromoutside;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PlaceId;

/** Never enters the room: fires into it from somewhere in sight, or strikes a blow that the victim walks home with. */
public final class FromOutside implements Scheme {
    @Override
    public String name() {
        return "from_outside";
    }

    @Override
    public Assumption breaks() {
        return Assumption.INSIDE;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    Prop trace = strike(sketch);
                    new Telltales(sketch).oddity(trace, sketch.log.death().died());
                }),
                new Oddity("watchdog", Oddity::shallow, backdrop -> !backdrop.lists(Assumption.LIFELESS), sketch -> {
                    strike(sketch);
                    new Peculiarities(sketch).watchdog();
                    sketch.shut(sketch.found, sketch.backdrop.doctor());
                }),
                new Oddity(
                        "prints",
                        Oddity::always,
                        backdrop -> !backdrop.locked() && !backdrop.lists(Assumption.LIFELESS),
                        sketch -> {
                            strike(sketch);
                            int quarter = sketch.backdrop.doctor().from() - sketch.dice.between(1, 2);
                            new Timekeepers(sketch).smooth(new Bystanders(sketch).key(sketch.found, quarter), quarter);
                            sketch.shut(
                                    sketch.found,
                                    new Span(
                                            quarter + 1,
                                            sketch.backdrop.doctor().to()));
                        }));
    }

    /** Gives the thing that leads to where the killer stood. */
    private static Prop strike(Sketch sketch) {
        boolean fired = sketch.backdrop.means() == Means.SHOT;
        int died = sketch.asItSeems();
        PlaceId stand = Snag.need(
                sketch.dice.pickAny(
                        sketch.places(
                                place -> place.isOutdoors() && (!place.kind().equals("lane") || sketch.pin == Pin.ANY)),
                        place -> fired
                                ? sketch.history.vistas().isInLine(place, sketch.found)
                                : sketch.village.quartersBetween(place, sketch.found) == 1),
                "nowhere to stand");
        sketch.murderFrom(stand, fired ? died : died - 1, died);
        Span seeming = sketch.backdrop.seeming();
        sketch.setCrucial(new Span(seeming.from() - 1, seeming.to()));
        Prop trace = new Telltales(sketch).take(Assumption.INSIDE);
        sketch.log.add(new Happening.Aimed(trace.thing()));
        sketch.tale.setDevice(trace);
        sketch.tale.setVariant(fired ? "" : "walked");
        if (!sketch.backdrop.locked()) {
            // Something must show that the killer never came near, or there would be no point in it.
            new Peculiarities(sketch).dirty(sketch.found);
        }
        return trace;
    }
}
