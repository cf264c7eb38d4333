package roguedetective.scheme.wrongclock;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.evening.Happening;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Alibis;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Backdrop;
import roguedetective.scheme.stock.Crosschecks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Timekeepers;

/** Alters a neighbour's clock, and puts it right afterwards. It times the killer's own call, or the victim's last. */
public final class WrongClock implements Scheme {
    @Override
    public String name() {
        return "wrong_clock";
    }

    @Override
    public Assumption breaks() {
        return Assumption.CLOCK;
    }

    @Override
    public List<Oddity> oddities() {
        Predicate<Backdrop> ownCall = backdrop -> !backdrop.hostsVictim();
        return List.of(
                new Oddity(
                        "landmark",
                        Oddity::always,
                        any -> true,
                        sketch -> alter(sketch).signature(true)),
                new Oddity(
                        "footstep",
                        Oddity::deep,
                        ownCall,
                        sketch -> alter(sketch).footstep()),
                new Oddity(
                        "animal",
                        Oddity::shallow,
                        ownCall,
                        sketch -> alter(sketch).animal()),
                new Oddity(
                        "spectacle",
                        Oddity::shallow,
                        ownCall,
                        sketch -> alter(sketch).spectacle()),
                new Oddity("habit", Oddity::always, Backdrop::hostsVictim, sketch -> {
                    alter(sketch);
                    new Timekeepers(sketch).habitBroken(sketch.backdrop.signAt() - 1);
                }));
    }

    private static Crosschecks alter(Sketch sketch) {
        Backdrop backdrop = sketch.backdrop;
        AssumedAlibi alibi;
        if (backdrop.hostsVictim()) {
            sketch.murder(sketch.dice.between(backdrop.doctor().from(), backdrop.signAt() - 2));
            sketch.setCrucial(new Span(backdrop.doctor().from(), backdrop.signAt() - 1));
            sketch.tale.setVariant("victim");
            alibi = new Alibis(sketch).visit(sketch.victim, backdrop.lastCall(), Evening.QUARTERS_AN_HOUR);
        } else {
            sketch.murder(sketch.asItSeems());
            alibi = new Alibis(sketch).forged(Assumption.CLOCK, sketch.killer, backdrop.covering());
        }
        Happening.Hosted call = sketch.log.all(Happening.Hosted.class).get(0);
        sketch.sneak(sketch.killer, alibi.place(), 0);
        sketch.sneak(sketch.killer, alibi.place(), backdrop.evening().length() - 1);
        sketch.employ(Part.DEED, sketch.props.of(call.clock()).orElseThrow(), 1);
        sketch.tale.name("host", call.host());
        sketch.tale.slots().and("way", call.fast() > 0 ? "on" : "back");
        return new Crosschecks(sketch, alibi);
    }
}
