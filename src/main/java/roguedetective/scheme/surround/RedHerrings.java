package roguedetective.scheme.surround;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Belongings;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Props;
import roguedetective.scheme.stock.SecretErrands;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Strews stains, animals and knacks about the evening, wherever they fit. Some will pin the killer and some mean nothing, and nothing here knows which. */
record RedHerrings(Sketch sketch) {
    /** A list of who has a stain or a knack is the dullest way to tell people apart, so none is always on offer. */
    private static final int DIRT = 80;

    private static final int COATINGS = 55;
    private static final int KNACKS = 25;

    /** If every list of dirty shoes mattered, whoever was on them all would be the killer. */
    private static final int IDLE_DIRT = 70;

    void strew() {
        int wanted = sketch.pin == Pin.SLIP ? 2 : sketch.log.suspects().size() > 6 ? 5 : 4;
        for (Runnable prop : sketch.dice.shuffled(peculiarities())) {
            wanted -= wanted > 0 && Snag.ifItFits(prop) ? 1 : 0;
        }
        if (sketch.dice.percent(IDLE_DIRT)) {
            Snag.firstThatFits(Lists.map(
                    sketch.dice.shuffled(idlePlaces()), place -> () -> new Peculiarities(sketch).dirty(place)));
        }
    }

    /** Something for each part that was played and each place where it was, by whoever played it. */
    private List<Runnable> peculiarities() {
        Peculiarities stock = new Peculiarities(sketch);
        List<Runnable> props = new ArrayList<>();
        Map<PlaceId, PersonId> visits =
                new LinkedHashMap<>(Map.of(sketch.log.death().stand(), sketch.killer));
        Map<Part, Prop> used = new EnumMap<>(Map.of(Part.BLOW, sketch.backdrop.weapon()));
        for (Happening.Appeared seen :
                Lists.where(sketch.log.all(Happening.Appeared.class), each -> each.part() == Part.SIGN)) {
            visits.putIfAbsent(seen.place(), seen.who());
            used.put(Part.SIGN, prop(seen.prop()));
        }
        sketch.log.all(Happening.Employed.class).forEach(use -> used.put(use.part(), prop(use.thing())));
        visits.forEach((place, who) -> {
            if (offers(DIRT)) {
                props.add(() -> stock.dirty(place));
            }
            props.add(() -> stock.animal(place, sketch.dice.percent(75) ? List.of(who) : List.of(), List.of()));
        });
        used.forEach((part, prop) -> {
            if (offers(COATINGS)) {
                props.add(() -> stock.coat(prop));
            }
            // What a figure was seen to do is for its witness to say.
            if (!prop.sort().equals("seated") && offers(KNACKS)) {
                props.add(() -> new Knacks(sketch).show(part, prop, List.of()));
            }
        });

        props.add(new Belongings(sketch)::fetchWeapon);
        props.add(this::overheard);
        props.add(this::overheard);
        if (!used.containsKey(Part.CARRIER) && sketch.backdrop.lists(Assumption.UNMOVED)) {
            props.add(this::borrowedConveyance);
        }
        return props;
    }

    /** Where a true alibi or a secret took someone. */
    private List<PlaceId> idlePlaces() {
        return Claim.both(
                Lists.map(Lists.where(sketch.alibis(), alibi -> !alibi.forged()), AssumedAlibi::place),
                Lists.map(
                        Lists.where(sketch.log.all(Happening.Slipped.class), slip -> !sketch.log.isPretext(slip)),
                        Happening.Slipped::place));
    }

    /** Someone is heard going along a lane, at the time that seems to matter or the time that does. */
    private void overheard() {
        Span when = sketch.dice.percent(50) ? sketch.crucial() : sketch.backdrop.seeming();
        Span span = Span.at(sketch.dice.between(when.from(), when.to()));
        PlaceId lane = sketch.dice.pick(sketch.places(place -> place.kind().equals("lane")));
        PersonId who = Snag.need(
                sketch.dice.pickAny(sketch.log.suspects(), each -> new Bystanders(sketch).canBe(each, lane, span)),
                "nobody is about");
        new Bystanders(sketch).be(who, lane, span);
        new Belongings(sketch).quirk(List.of(who), lane, span.from(), anyone -> true);
    }

    private void borrowedConveyance() {
        Prop conveyance = sketch.take(Props.Shelf.CONVEYANCES, any -> true);
        PersonId who = Snag.need(
                sketch.dice.pickAny(sketch.innocents(), new SecretErrands(sketch)::hasOne), "nobody to borrow it");
        Peculiarities stock = new Peculiarities(sketch);
        new Belongings(sketch)
                .fetch(
                        who,
                        conveyance.thing(),
                        Quarters.after(sketch.backdrop.doctor().to()).and(Quarters.before(18)));
        stock.coat(conveyance);
    }

    /** An evening that has come down to any pin at all can be less particular. */
    private boolean offers(int share) {
        return sketch.dice.percent(sketch.pin == Pin.ANY ? 2 * share : share);
    }

    private Prop prop(Thing thing) {
        return sketch.props.of(thing).orElseThrow();
    }
}
