package roguedetective.scheme.wrongvictim;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evening.Stay;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.history.History;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.ChangeOfPlan;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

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
    public PersonId target(Village village, History history) {
        return history.second();
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity(
                        "ready",
                        Oddity::always,
                        backdrop -> backdrop.means() != Means.POISON,
                        WrongVictim::readyTooSoon),
                new Oddity("card", Oddity::shallow, backdrop -> backdrop.means() != Means.POISON, sketch -> {
                    mistake(sketch, sketch.dice.between(2, 5));
                    new Peculiarities(sketch).knack(Part.TARGET, sketch.backdrop.weapon(), List.of(sketch.victim));
                }));
    }

    private static void mistake(Sketch sketch, int settled) {
        sketch.murder(sketch.asItSeems());
        sketch.cast(Part.TARGET, sketch.history.second());
        sketch.keepApart(sketch.killer, new Span(0, sketch.log.death().done()));
        if (sketch.kind(sketch.village.person(sketch.killer).home()).equals("inn")) {
            sketch.book(
                    sketch.killer,
                    sketch.dice.pick(sketch.places(place -> place.kind().equals("lane"))),
                    Span.at(settled),
                    Stay.Manner.OPEN);
        }
        List<PersonId> others = Lists.where(
                sketch.innocents(), who -> !who.equals(sketch.history.second()) && !who.equals(sketch.scapegoat));
        new ChangeOfPlan(sketch).settle(settled, sketch.dice.some(others, sketch.dice.below(2)));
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
