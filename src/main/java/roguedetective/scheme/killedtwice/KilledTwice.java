package roguedetective.scheme.killedtwice;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;

/** Kills quietly, and leaves the victim as if asleep. Somebody else then comes, with a weapon. */
public final class KilledTwice implements Scheme {
    @Override
    public String name() {
        return "killed_twice";
    }

    @Override
    public Assumption breaks() {
        return Assumption.WOUND;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("still", Oddity::shallow, any -> true, sketch -> {
                    forestall(sketch);
                    new Knacks(sketch).show(Part.STRUCK, sketch.backdrop.weapon(), List.of(sketch.victim));
                }),
                new Oddity("habit", Oddity::always, any -> true, sketch -> {
                    forestall(sketch);
                    new Timekeepers(sketch).habitBroken(sketch.backdrop.struckAt() - 2);
                }),
                new Oddity("sweet", Oddity::always, any -> true, sketch -> {
                    forestall(sketch);
                    new Timekeepers(sketch)
                            .sweet(place -> new Bystanders(sketch)
                                    .key(place, sketch.log.death().died() - 1));
                }),
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    forestall(sketch);
                    new Telltales(sketch)
                            .oddity(
                                    sketch.tale.device().orElseThrow(),
                                    sketch.log.death().died());
                }));
    }

    private static void forestall(Sketch sketch) {
        Backdrop backdrop = sketch.backdrop;
        int struck = backdrop.struckAt();
        int died = sketch.dice.between(backdrop.doctor().from(), struck - 3);
        sketch.cast(Part.BLOW, sketch.scapegoat);
        sketch.uncast(Part.STRUCK);
        sketch.murder(died);
        sketch.setCrucial(new Span(backdrop.doctor().from(), struck - 1));
        sketch.employ(Part.DEED, new Telltales(sketch).take(Assumption.WOUND), died);
        SecretErrands secrets = new SecretErrands(sketch);
        if (sketch.dice.percent(50)) {
            secrets.confession(sketch.scapegoat, struck);
        } else {
            secrets.intrusion(sketch.scapegoat, struck);
        }
        sketch.log.add(new Happening.Handled(sketch.scapegoat, backdrop.weapon().thing(), struck));
        if (sketch.dice.percent(40)) {
            new Belongings(sketch).guard(backdrop.weapon().thing(), List.of(), List.of(sketch.killer));
        }
        sketch.tale.name("striker", sketch.scapegoat);
        sketch.tale.slots().and("struck", backdrop.evening().clock(struck));
    }
}
