package roguedetective.scheme.surround;

import java.util.List;
import java.util.Objects;
import roguedetective.casefile.Rank;
import roguedetective.evening.Happening;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.stock.AssumedAlibi;
import roguedetective.scheme.stock.Bystanders;
import roguedetective.scheme.stock.Crosschecks;
import roguedetective.scheme.stock.Knacks;
import roguedetective.scheme.stock.Peculiarities;
import roguedetective.scheme.stock.Prop;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.scheme.stock.Telltales;
import roguedetective.scheme.stock.Timekeepers;
import roguedetective.village.PersonId;

/** Gives the true assumptions what the false one has: the things that go wrong with each trick, set so that they do not. */
record FalseAlarms(Sketch sketch) {
    private static final int HARMLESS = 30;

    void raise(List<Assumption> broken) {
        Dice dice = sketch.dice;
        if (sketch.log.all(Happening.Rained.class).isEmpty() && dice.percent(30)) {
            new Timekeepers(sketch).rain(dice.between(4, 14));
        }
        for (Assumption meddled : broken.subList(1, broken.size())) {
            betray(checksOn(meddled));
        }
        sketch.backdrop
                .nearMiss()
                .filter(prop -> !Lists.any(
                        sketch.log.all(Happening.Disturbed.class),
                        upset -> upset.thing().equals(prop.thing())))
                .ifPresent(prop -> nearMiss(prop, broken));
        int wanted = sketch.rank == Rank.CONSTABLE ? 2 : sketch.isDeep() ? 4 : 3;
        List<Assumption> standing =
                dice.shuffled(Lists.where(sketch.backdrop.theory(), each -> !broken.contains(each)));

        for (Assumption sound : standing) {
            // A boat, a slow clock or a borrowed coat must be harmless more often than not.
            boolean telltale = sound.isAlibi()
                    && sound != Assumption.PAIR
                    && dice.percent(HARMLESS)
                    && Snag.ifItFits(() -> checksOn(sound).telltale(false));
            wanted -= telltale || (wanted > 0 && Snag.firstThatFits(dice.shuffled(against(sound)))) ? 1 : 0;
        }
    }

    /** Something must tell against an alibi that an innocent has made false. */
    private void betray(Crosschecks checks) {
        Snag.unless(
                Snag.firstThatFits(List.of(betrayal(checks), () -> checks.signature(false))),
                "the meddling does not show");
    }

    private Runnable betrayal(Crosschecks checks) {
        AssumedAlibi alibi = checks.alibi();
        if (sketch.dice.percent(alibi.kind() == Assumption.CLOCK ? 80 : 15)) {
            return () -> checks.telltale(false);
        }
        if (alibi.kind() == Assumption.FIGURE && sketch.dice.percent(40)) {
            PersonId wearer = Objects.requireNonNull(sketch.players().get(Part.FIGURE));
            return () -> new Peculiarities(sketch).animal(alibi.place(), alibi.people(), List.of(wearer));
        }
        return () -> checks.signature(false);
    }

    /** The opening speaks of it, so there is always something to be heard of it. */
    private void nearMiss(Prop prop, List<Assumption> broken) {
        Telltales telltales = new Telltales(sketch);
        if (broken.contains(Assumption.ESCAPED)) {
            telltales.unwitnessed(prop);
        } else {
            telltales.innocent(prop, telltales.site(Assumption.ESCAPED), sketch.backdrop.seeming());
        }
    }

    private Crosschecks checksOn(Assumption kind) {
        return new Crosschecks(
                sketch,
                Lists.first(sketch.alibis(), alibi -> alibi.kind() == kind).orElseThrow());
    }

    /** The ways to try a true alibi. One that is listed twice is the likelier. */
    private List<Runnable> against(Crosschecks checks) {
        Runnable signature = () -> checks.signature(false);
        Runnable telltale = () -> checks.telltale(false);
        if (checks.alibi().who().equals(sketch.victim)) {
            return List.of(signature, telltale, this::timekeeper);
        }
        return switch (checks.alibi().kind()) {
            case FIGURE -> List.of(signature, checks::animal, telltale, checks::footstep);
            case VOICE -> List.of(signature, checks::footstep, telltale);
            case PAIR -> List.of(telltale, checks::spectacle, checks::footstep, checks::count, checks::window);
            case ROAD -> List.of(telltale, telltale, checks::spectacle, checks::footstep, checks::window);
            default -> List.of(signature, telltale, checks::spectacle, checks::footstep);
        };
    }

    private List<Runnable> against(Assumption sound) {
        if (sound.isAlibi()) {
            return against(checksOn(sound));
        }
        Runnable telltale = () -> {
            Telltales telltales = new Telltales(sketch);
            telltales.innocent(telltales.take(sound), telltales.site(sound), sketch.backdrop.seeming());
        };

        return switch (sound) {
            case ALIVE -> List.of(this::timekeeper, telltale);
            case PRESENT -> List.of(this::sample, this::smooth, telltale);
            case MEANT -> againstTheTarget(telltale);
            case UNMOVED -> List.of(this::passer, telltale);
            case INSIDE -> List.of(telltale, telltale, this::smooth);
            case LIFELESS -> List.of(telltale, this::timekeeper);
            case WOUND ->
                List.of(
                        telltale,
                        this::timekeeper,
                        () -> new Knacks(sketch).show(Part.STRUCK, sketch.backdrop.weapon(), List.of()));
            default ->
                !isAmbush()
                        ? List.of()
                        : List.of(
                                () -> new Knacks(sketch).lure(List.of()),
                                () -> new Timekeepers(sketch)
                                        .light(sketch.log.death().died() + sketch.dice.between(1, 3)));
        };
    }

    private List<Runnable> againstTheTarget(Runnable telltale) {
        if (sketch.log.all(Happening.Swapped.class).isEmpty()) {
            return List.of();
        }
        return isAmbush()
                ? List.of(
                        telltale,
                        () -> new Knacks(sketch).lure(List.of()),
                        () -> new Knacks(sketch).show(Part.TARGET, sketch.backdrop.weapon(), List.of()),
                        this::plant)
                : List.of(telltale);
    }

    private void timekeeper() {
        Snag.unless(
                sketch.log.all(Happening.Nightly.class).isEmpty()
                        && sketch.log.all(Happening.Gave.class).isEmpty(),
                "timed enough");
        Dice dice = sketch.dice;
        int died = sketch.log.death().died();
        Timekeepers stock = new Timekeepers(sketch);
        // It must leave the theory's own time alone, or it would tell against the assumption that is false.
        Span seeming = sketch.backdrop.seeming();
        int hour = dice.percent(50)
                ? dice.between(3, Math.min(died, seeming.from()) - 1)
                : dice.between(Math.max(died, seeming.to()) + 1, 18);
        if (dice.percent(60) || !seeming.contains(died)) {
            heard(hour, () -> stock.habit(hour));
        } else {
            heard(died - 1, () -> stock.sweet(place -> new Bystanders(sketch).at(place, died - 1)));
        }
    }

    private void sample() {
        int early = early();
        heard(early, () -> new Timekeepers(sketch).sample(new Bystanders(sketch).at(sketch.found, early), early));
    }

    private void smooth() {
        Snag.unless(!sketch.log.death().wasMoved() && !sketch.backdrop.locked(), "there is no other way in");
        int early = early();
        heard(early, () -> new Timekeepers(sketch).smooth(new Bystanders(sketch).at(sketch.found, early), early));
    }

    private int early() {
        return sketch.dice.between(1, sketch.backdrop.doctor().from() - 1);
    }

    private void passer() {
        int quarter = sketch.log.death().done() - 2;
        heard(quarter, () -> new Bystanders(sketch).at(sketch.found, quarter));
    }

    /** Now and then, whoever it was goes by something that they heard. */
    private void heard(int quarter, Runnable prop) {
        prop.run();
        if (sketch.isDeep() && sketch.dice.percent(30)) {
            Snag.ifItFits(() -> new Timekeepers(sketch).sound(quarter, anyone -> true));
        }
    }

    private void plant() {
        int quarter = sketch.log.all(Happening.Swapped.class).get(0).quarter() + 2;
        Happening.Death death = sketch.log.death();
        Snag.unless(
                death.means() != Means.POISON
                        && !death.wasMoved()
                        && death.stand().equals(sketch.found)
                        && quarter + 1 < death.done()
                        && sketch.killer.equals(sketch.players().get(Part.BLOW)),
                "no need to hide it");
        sketch.sneak(sketch.killer, sketch.found, quarter);
        sketch.log.add(new Happening.Planted(sketch.killer, sketch.found, quarter));
        new Bystanders(sketch).at(sketch.found, quarter + 1, who -> !who.equals(sketch.killer));
    }

    /** Nobody leaves a bait or a taunt for a death that is to look like something else. */
    private boolean isAmbush() {
        Happening.Death death = sketch.log.death();
        return death.means() != Means.POISON
                && death.stand().equals(sketch.found)
                && sketch.backdrop.seeming().contains(death.died());
    }
}
