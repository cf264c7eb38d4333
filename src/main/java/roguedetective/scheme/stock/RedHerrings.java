package roguedetective.scheme.stock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roguedetective.casefile.Rank;
import roguedetective.evening.Happening;
import roguedetective.evidence.Quarters;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Place;
import roguedetective.village.PlaceId;

/**
 * Strews props about the evening, wherever they fit. Some will turn out to pin the killer and some to mean nothing,
 * and nothing here knows which.
 */
record RedHerrings(Sketch sketch) {
    void strew(Assumption broken) {
        Dice dice = sketch.dice;
        if (sketch.log.all(Happening.Rained.class).isEmpty() && dice.percent(45)) {
            new Timekeepers(sketch).rain(dice.between(4, 14));
        }
        lay(timekeepers(broken), sketch.rank == Rank.CONSTABLE ? 1 : 2);
        lay(peculiarities(), sketch.log.suspects().size() > 6 ? 5 : 4);
        Peculiarities stock = new Peculiarities(sketch);
        // A figure that is taken on trust always has something about it that can be checked.
        for (Happening.Appeared seen : sketch.log.all(Happening.Appeared.class)) {
            if (seen.part() == Part.FIGURE) {
                List<PersonId> lacking = seen.who().equals(seen.takenFor()) ? List.of() : List.of(seen.takenFor());
                Snag.ifItFits(() -> stock.knack(Part.FIGURE, prop(seen.prop()), lacking));
            }
        }
    }

    private void lay(List<Runnable> props, int count) {
        int laid = 0;
        for (Runnable prop : sketch.dice.shuffled(props)) {
            laid += laid < count && Snag.ifItFits(prop) ? 1 : 0;
        }
    }

    /** The things that go wrong with each of the other tricks, set so that they do not. */
    private List<Runnable> timekeepers(Assumption broken) {
        Timekeepers stock = new Timekeepers(sketch);
        Bystanders bystanders = new Bystanders(sketch);
        Happening.Death death = sketch.log.death();
        Dice dice = sketch.dice;
        int early = dice.between(1, sketch.backdrop.doctor().from() - 1);
        List<Runnable> props = new ArrayList<>();
        if (broken != Assumption.ALIVE
                && sketch.log.all(Happening.Nightly.class).isEmpty()
                && sketch.log.all(Happening.Gave.class).isEmpty()) {
            int hour = dice.percent(50) ? dice.between(4, death.died() - 1) : dice.between(death.died() + 1, 17);
            props.add(
                    dice.percent(60)
                            ? () -> heard(hour, () -> stock.habit(hour))
                            : () -> heard(
                                    death.died() - 1,
                                    () -> stock.sweet(place -> bystanders.at(place, death.died() - 1))));
        }
        if (broken != Assumption.PRESENT && death.means() != Means.BLADE) {
            props.add(
                    dice.percent(60) || death.wasMoved()
                            ? () -> heard(early, () -> stock.sample(bystanders.at(sketch.found, early), early))
                            : () -> heard(early, () -> stock.smooth(bystanders.at(sketch.found, early), early)));
        }
        if (broken != Assumption.MEANT && sketch.backdrop.theory().contains(Assumption.MEANT)) {
            props.add(this::changeOfPlan);
        }
        if (broken != Assumption.UNMOVED) {
            props.add(() -> heard(death.done() - 2, () -> bystanders.at(sketch.found, death.done() - 2)));
        }
        return props;
    }

    /** Now and then, whoever it was goes by something that they heard. */
    private void heard(int quarter, Runnable prop) {
        prop.run();
        if (sketch.isDeep() && sketch.dice.percent(50)) {
            Snag.ifItFits(() -> new Timekeepers(sketch).sound(quarter, anyone -> true));
        }
    }

    private void changeOfPlan() {
        int done = sketch.log.death().done();
        int quarter = sketch.dice.below(Math.min(done, 5));
        new ChangeOfPlan(sketch).settle(quarter, List.of(sketch.killer));
        if (sketch.dice.percent(50)) {
            Snag.ifItFits(() -> new Peculiarities(sketch).knack(Part.TARGET, sketch.backdrop.weapon(), List.of()));
        } else if (sketch.backdrop.means() != Means.POISON
                && !sketch.log.death().wasMoved()) {
            Snag.ifItFits(() -> {
                Snag.unless(quarter + 3 < done, "no time to hide it");
                sketch.sneak(sketch.killer, sketch.found, quarter + 2);
                sketch.log.add(new Happening.Planted(sketch.killer, sketch.found, quarter + 2));
                new Bystanders(sketch).at(sketch.found, quarter + 3, who -> !who.equals(sketch.killer));
            });
        }
    }

    /** Something for each part that was played and each place where it was, by whoever played it. */
    private List<Runnable> peculiarities() {
        Peculiarities stock = new Peculiarities(sketch);
        Happening.Death death = sketch.log.death();
        Prop weapon = sketch.backdrop.weapon();
        List<Runnable> props = new ArrayList<>();
        Map<PlaceId, PersonId> visits = new LinkedHashMap<>(Map.of(death.scene(), sketch.killer));
        Map<Part, Prop> used = new EnumMap<>(Map.of(Part.DEED, weapon));
        for (Happening.Appeared seen :
                Lists.where(sketch.log.all(Happening.Appeared.class), each -> each.part() == Part.SIGN)) {
            visits.putIfAbsent(seen.place(), seen.who());
            used.put(Part.SIGN, prop(seen.prop()));
        }
        sketch.log.all(Happening.Employed.class).forEach(use -> used.put(use.part(), prop(use.thing())));
        visits.forEach((place, who) -> {
            props.add(() -> stock.dirty(place));
            props.add(() -> stock.animal(place, sketch.dice.percent(75) ? List.of(who) : List.of(), List.of()));
        });
        used.forEach((part, prop) -> {
            props.add(() -> stock.coat(prop));
            if (!Lists.any(sketch.log.all(Happening.Betrayed.class), slip -> slip.part() == part)) {
                props.add(() -> stock.knack(part, prop, List.of()));
            }
        });
        props.add(() -> stock.dirty(sketch.dice.pick(sketch.places(Place::isPublic))));
        props.add(stock::fetchWeapon);
        if (!used.containsKey(Part.CARRIER)) {
            props.add(this::borrowedConveyance);
        }
        return props;
    }

    private void borrowedConveyance() {
        Prop conveyance = sketch.take(Props.Shelf.CONVEYANCES, any -> true);
        PersonId who = Snag.need(
                sketch.dice.pickAny(sketch.innocents(), new SecretErrands(sketch)::hasOne), "nobody to borrow it");
        Peculiarities stock = new Peculiarities(sketch);
        stock.fetch(
                who,
                conveyance.thing(),
                Quarters.after(sketch.backdrop.doctor().to()).and(Quarters.before(18)));
        sketch.log.add(new Happening.Handled(
                who, conveyance.thing(), sketch.log.evening().length() - 1));
        stock.coat(conveyance);
    }

    private Prop prop(Thing thing) {
        return sketch.props.of(thing).orElseThrow();
    }
}
