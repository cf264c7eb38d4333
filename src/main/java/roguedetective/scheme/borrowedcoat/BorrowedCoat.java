package roguedetective.scheme.borrowedcoat;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Appearances;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Crosschecks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PlaceId;

/** Goes to the murder in a neighbour's things, at an hour when the neighbour is alone, and takes care to be seen. */
public final class BorrowedCoat implements Scheme {
    @Override
    public String name() {
        return "borrowed_coat";
    }

    @Override
    public Assumption breaks() {
        return Assumption.FIGURE;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity("animal", Oddity::always, any -> true, BorrowedCoat::barkedAt),
                new Oddity(
                        "footstep",
                        Oddity::deep,
                        any -> true,
                        sketch -> dress(sketch).footstep()),
                new Oddity(
                        "knack",
                        Oddity::shallow,
                        any -> true,
                        sketch -> dress(sketch).signature(true)),
                new Oddity(
                        "telltale",
                        Oddity::always,
                        any -> true,
                        sketch -> dress(sketch).telltale(true)));
    }

    private static Crosschecks dress(Sketch sketch) {
        int died = sketch.asItSeems();
        PlaceId porch = sketch.village.person(sketch.scapegoat).home();

        sketch.murder(died);
        sketch.sneak(sketch.killer, porch, died - 2);
        sketch.sneak(sketch.killer, porch, sketch.backdrop.evening().length() - 1);
        Appearances appearances = new Appearances(sketch);
        AssumedAlibi alibi = appearances.caller(sketch.scapegoat, sketch.killer, died);
        sketch.employ(Part.DEED, appearances.prop(Part.FIGURE), died - 2);
        // It is the count that makes the figure damning, and lets everybody else out.
        Span seeming = sketch.backdrop.covering();
        new Timekeepers(sketch).count(sketch.found, seeming);
        sketch.shut(sketch.found, seeming);
        sketch.tale.name("owner", sketch.scapegoat);
        return new Crosschecks(sketch, alibi);
    }

    /** The animal that dotes on the owner goes for the figure. */
    private static void barkedAt(Sketch sketch) {
        int quarter = dress(sketch).alibi().span().from();
        new Peculiarities(sketch)
                .animal(sketch.found, List.of(sketch.scapegoat, sketch.victim), List.of(sketch.killer));
        if (sketch.isDeep()) {
            new Bystanders(sketch).timedByALiar(quarter, sketch.killer);
        }
    }
}
