package roguedetective.scheme.twoofthem;

import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Alibis;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Crosschecks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;

/** Has an alibi from someone who seems a mere acquaintance, and is a great deal more. */
public final class TwoOfThem implements Scheme {
    @Override
    public String name() {
        return "two_of_them";
    }

    @Override
    public Assumption breaks() {
        return Assumption.PAIR;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity(
                        "spectacle",
                        Oddity::always,
                        any -> true,
                        sketch -> conspire(sketch).spectacle()),
                new Oddity(
                        "footstep",
                        Oddity::deep,
                        any -> true,
                        sketch -> conspire(sketch).footstep()),
                new Oddity(
                        "count",
                        Oddity::later,
                        any -> true,
                        sketch -> conspire(sketch).count()),
                new Oddity(
                        "window",
                        Oddity::later,
                        any -> true,
                        sketch -> conspire(sketch).window()),
                new Oddity(
                        "dirt",
                        Oddity::shallow,
                        any -> true,
                        sketch -> conspire(sketch).dirt()),
                new Oddity(
                        "animal",
                        Oddity::shallow,
                        any -> true,
                        sketch -> conspire(sketch).animal()),
                new Oddity(
                        "telltale",
                        Oddity::always,
                        any -> true,
                        sketch -> conspire(sketch).telltale(true)));
    }

    /** It is either of the two whose slip undoes them, so that to break the alibi is not yet to know which one struck. */
    private static Crosschecks conspire(Sketch sketch) {
        int died = sketch.asItSeems();
        sketch.murder(died);
        AssumedAlibi alibi = new Alibis(sketch).forged(Assumption.PAIR, sketch.killer, sketch.backdrop.covering());
        sketch.employ(Part.DEED, new Belongings(sketch).tie(alibi.people()), died);
        sketch.tale.name("partner", alibi.people().get(1));
        sketch.tale.slots().and("far", sketch.village.place(alibi.place()));
        return new Crosschecks(
                sketch,
                new AssumedAlibi(
                        alibi.kind(), sketch.dice.shuffled(alibi.people()), alibi.place(), alibi.span(), true));
    }
}
