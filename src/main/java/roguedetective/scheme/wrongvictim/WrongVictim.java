package roguedetective.scheme.wrongvictim;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.ChangeOfPlan;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;

/** Waits in the dark for the one who always comes, not having heard that tonight it is someone else. */
public final class WrongVictim implements Scheme {
    @Override
    public String name() {
        return "wrong_victim";
    }

    @Override
    public Assumption breaks() {
        return Assumption.MEANT;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity(
                        "ready",
                        Oddity::always,
                        backdrop -> backdrop.means() != Means.POISON,
                        WrongVictim::readyTooSoon),
                new Oddity("lure", Oddity::shallow, any -> true, sketch -> {
                    mistake(sketch, sketch.dice.between(2, 5));
                    new Knacks(sketch).lure(List.of(sketch.victim));
                }),
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    mistake(sketch, sketch.dice.between(2, 5));
                    int quarter = sketch.backdrop.signAt() - 2;
                    sketch.sneak(sketch.killer, sketch.found, quarter);
                    Telltales telltales = new Telltales(sketch);
                    telltales.oddity(telltales.take(Assumption.MEANT), quarter);
                }),
                new Oddity("card", Oddity::shallow, backdrop -> backdrop.means() != Means.POISON, sketch -> {
                    mistake(sketch, sketch.dice.between(2, 5));
                    new Knacks(sketch).show(Part.TARGET, sketch.backdrop.weapon(), List.of(sketch.victim));
                }));
    }

    private static void mistake(Sketch sketch, int settled) {
        sketch.murder(sketch.asItSeems());
        new ChangeOfPlan(sketch).settle(settled);
    }

    private static void readyTooSoon(Sketch sketch) {
        int hidden = sketch.dice.between(1, 2);
        int seen = hidden + 1;
        mistake(sketch, seen + sketch.dice.between(2, 3));
        sketch.sneak(sketch.killer, sketch.found, hidden);
        sketch.log.add(new Happening.Planted(sketch.killer, sketch.found, hidden));
        new Bystanders(sketch).key(sketch.found, seen);
    }
}
