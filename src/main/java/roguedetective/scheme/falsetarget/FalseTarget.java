package roguedetective.scheme.falsetarget;

import java.util.Collections;
import java.util.List;
import roguedetective.content.Named;
import roguedetective.content.Slots;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.history.History;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.ChangeOfPlan;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PersonId;

/** Stages an attempt on one life, so that the real murder will look like a second try that went astray. */
public final class FalseTarget implements Scheme {
    @Override
    public String name() {
        return "false_target";
    }

    @Override
    public Assumption breaks() {
        return Assumption.ESCAPED;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("telltale", Oddity::always, any -> true, sketch -> {
                    feint(sketch);
                    new Telltales(sketch).oddity(sketch.backdrop.nearMiss().orElseThrow(), 0);
                }),
                new Oddity("lure", Oddity::shallow, any -> true, sketch -> {
                    feint(sketch);
                    new Knacks(sketch).lure(List.of(sketch.history.second()));
                }),
                new Oddity(
                        "light",
                        Oddity::always,
                        backdrop -> !backdrop.lists(Assumption.PRESENT) && !backdrop.lists(Assumption.INSIDE),
                        FalseTarget::inPlainSight));
    }

    /** Nobody is so well placed to stage an escape as the one who makes it. */
    @Override
    public List<PersonId> contrivers(List<PersonId> enemies, History history) {
        return Claim.both(enemies, Collections.nCopies(2, history.second()));
    }

    private static void feint(Sketch sketch) {
        sketch.murder(sketch.asItSeems());
        sketch.tale.setDevice(sketch.backdrop.nearMiss().orElseThrow());
        boolean survivor = sketch.killer.equals(sketch.history.second());
        Named second = sketch.tale.called(sketch.history.second());
        sketch.tale.setVariant(survivor ? "survivor" : "");
        sketch.tale.slots().and("whose", Slots.of("who", second).fillPart(survivor ? "{who.his} own" : "{who}'s"));
        new ChangeOfPlan(sketch).settle(sketch.dice.between(3, 5));
    }

    /** Someone finds all well after the light has come on, so the killer saw who it was. */
    private static void inPlainSight(Sketch sketch) {
        feint(sketch);
        int seen = sketch.log.death().died() - 1;
        new Bystanders(sketch).key(sketch.found, seen);
        new Timekeepers(sketch).light(seen - sketch.dice.below(2));
    }
}
