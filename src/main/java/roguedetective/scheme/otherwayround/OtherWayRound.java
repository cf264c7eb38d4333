package roguedetective.scheme.otherwayround;

import java.util.List;
import roguedetective.evening.Happening;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Part;
import roguedetective.scheme.stock.Alibis;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Crosschecks;
import roguedetective.scheme.stock.Oddity;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Scheme;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Telltales;

/** Is on the wrong side of a barred road, and gets to the murder and back by a way that nobody thinks of. */
public final class OtherWayRound implements Scheme {
    @Override
    public String name() {
        return "other_way_round";
    }

    @Override
    public Assumption breaks() {
        return Assumption.ROAD;
    }

    @Override
    public List<Oddity> oddities() {
        return List.of(
                new Oddity(
                        "telltale",
                        Oddity::always,
                        any -> true,
                        sketch -> cross(sketch).telltale(way(sketch), true)),
                new Oddity(
                        "spectacle",
                        Oddity::always,
                        any -> true,
                        sketch -> cross(sketch).spectacle()),
                new Oddity(
                        "footstep",
                        Oddity::deep,
                        any -> true,
                        sketch -> cross(sketch).footstep()),
                new Oddity(
                        "window",
                        Oddity::later,
                        any -> true,
                        sketch -> cross(sketch).window()),
                new Oddity(
                        "slip",
                        Oddity::always,
                        any -> true,
                        sketch -> cross(sketch).slip()));
    }

    @Override
    public boolean isStrenuous() {
        return true;
    }

    private static Crosschecks cross(Sketch sketch) {
        sketch.murder(sketch.asItSeems());
        AssumedAlibi alibi = new Alibis(sketch).forged(Assumption.ROAD, sketch.killer, sketch.backdrop.covering());
        Prop way = new Telltales(sketch).take(Assumption.ROAD, sketch.kind(alibi.place()));
        sketch.employ(Part.DEED, way, alibi.span().from() + 1);
        sketch.tale
                .slots()
                .and("far", sketch.village.place(alibi.place()))
                .and("barrier", sketch.log.all(Happening.Barred.class).get(0).barrier());
        return new Crosschecks(sketch, alibi);
    }

    private static Prop way(Sketch sketch) {
        return sketch.tale.device().orElseThrow();
    }
}
