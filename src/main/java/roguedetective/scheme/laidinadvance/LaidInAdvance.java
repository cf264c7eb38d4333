package roguedetective.scheme.laidinadvance;

import java.util.List;
import roguedetective.casefile.Rank;
import roguedetective.content.English;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PlaceId;

/** Lays it early, and is in company when it works. */
public final class LaidInAdvance implements Scheme {
    @Override
    public String name() {
        return "laid_in_advance";
    }

    @Override
    public Assumption breaks() {
        return Assumption.PRESENT;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("token", Oddity::always, any -> true, sketch -> {
                    int quarter = lay(sketch);
                    new Timekeepers(sketch).sample(new Bystanders(sketch).key(sketch.found, quarter), quarter);
                }),
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    lay(sketch);
                    Telltales telltales = new Telltales(sketch);
                    telltales.oddity(
                            telltales.take(Assumption.PRESENT),
                            sketch.log.death().done());
                }),
                new Oddity(
                        "watchdog",
                        Oddity::shallow,
                        backdrop -> !backdrop.lists(Assumption.LIFELESS) && !backdrop.lists(Assumption.UNMOVED),
                        sketch -> {
                            lay(sketch);
                            new Peculiarities(sketch).watchdog();
                            sketch.shut(sketch.found, sketch.backdrop.doctor());
                        }),
                new Oddity(
                        "prints",
                        Oddity::always,
                        backdrop -> !backdrop.locked() && !backdrop.lists(Assumption.LIFELESS),
                        sketch -> {
                            int quarter = lay(sketch);
                            new Timekeepers(sketch).smooth(new Bystanders(sketch).key(sketch.found, quarter), quarter);
                        }));
    }

    /** The killer never sees the body, and so can let nothing slip about it. */
    @Override
    public boolean allows(Pin pin) {
        return pin != Pin.SLIP;
    }

    /** Someone finds all well just before it is laid. Gives a quarter-hour soon after, for someone else to come by. */
    private static int lay(Sketch sketch) {
        Backdrop backdrop = sketch.backdrop;
        int sound = sketch.dice.below(2);
        int done = sound + sketch.dice.between(1, 2);
        int after = Math.min(done + sketch.dice.between(1, 2), backdrop.doctor().from() - 1);
        int died = sketch.asItSeems();
        sketch.murder(sketch.found, done, died, died);
        sketch.setCrucial(new Span(sound, after));
        PlaceId out = sketch.dice.pick(sketch.places(place -> place.kind().equals("lane")));
        sketch.book(sketch.victim, out, Span.at(done), Stay.Manner.OPEN);
        // Whoever leaves the misleading thing there will have found all well too, and a crowd cannot be counted.
        if (sketch.pin != Pin.COUNT || sketch.rank == Rank.CONSTABLE) {
            new Bystanders(sketch).at(sketch.found, sound, who -> !who.equals(sketch.killer));
        }
        sketch.employ(
                Part.LAYER, sketch.take(Props.Shelf.TOOLS, prop -> prop.suits(English.key(backdrop.means()))), done);
        return after;
    }
}
