package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evening.sense.Percepts;
import roguedetective.evidence.Matter;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Flaw;
import roguedetective.reasoning.Link;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Techniques;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.scheme.stock.Pin;
import roguedetective.scheme.stock.Sketch;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Keeps what the turn, the proof and the false theory need, and then some things that only look as if they matter. */
public final class Editor {
    /** The share of the evenings that would end on alibis alone that are let through. */
    private static final int ALIBIS_ALONE = 50;

    /**
     * The entries of a case.
     *
     * @param oddity those that are meant to bring down the first false assumption
     * @param suspected an innocent whom the theory does not clear
     */
    public record Edition(List<Percept> percepts, List<Percept> oddity, PersonId suspected) {}

    private final Manuscript script;
    private final Puzzle puzzle;
    private final Oddities oddities;
    private final Reasoner reasoner;
    private final Standard standard;
    private final Village village;
    private final PlaceId found;
    private final Pin pin;
    private final Dice dice;

    private Editor(Sketch sketch, List<Assumption> broken) {
        village = sketch.village;
        found = sketch.found;
        pin = sketch.pin;
        dice = sketch.dice;
        standard = Standard.of(sketch.rank);
        script = new Manuscript(Percepts.of(sketch.log, dice));
        reasoner = CommonSense.about(village, sketch.log.evening(), sketch.backdrop.theory());
        puzzle = new Puzzle(
                reasoner,
                sketch.backdrop.theory(),
                broken,
                sketch.killer,
                entry -> script.comesBy(entry, Outlet.GIVEN));
        oddities = new Oddities(script, puzzle, standard, found, dice);
    }

    /** Throws {@link Snag} if the evening does not make a case of its rank. */
    public static Edition edit(Sketch sketch, List<Assumption> broken) {
        return new Editor(sketch, broken).edit();
    }

    private Edition edit() {
        // What is cheap to find wanting is looked for first.
        Slate truth = puzzle.seenThrough(script.all());
        Snag.unless(truth.absurdity().isEmpty(), "the truth contradicts itself");
        Snag.unless(truth.uncleared().equals(List.of(puzzle.killer())), "no proof");
        Snag.unless(
                pin != Pin.COUNT
                        || Lists.any(truth.all(Conclusion.Absent.class), step -> Techniques.isSweeping(step.rule())),
                "nobody is counted out");
        List<List<Flaw>> flaws = flawsOfEachLiar();
        script.keep(Lists.where(script.all(), entry -> puzzle.given().test(entry) || isAlwaysTold(entry.claim())));
        List<Cited<?>> oddity = oddities.chooseFirst();
        List<Cited<?>> odd = Claim.both(oddity, oddities.chooseSecond(oddity));
        script.keep(odd);
        keepHowItWasDone();
        keepArguments(odd);
        keepLink();
        keepFlaws(flaws);
        Padding padding = new Padding(script, puzzle, dice);
        padding.complete();
        oddities.deferShortCuts(oddity);
        Snag.unless(script.size() <= standard.entries(), "too long");
        Snag.unless(isSound(), "unsound");
        // Room is left for the description of an attacker.
        padding.pad(
                Math.min(standard.entries() - (standard.oddity() > 1 ? 1 : 0), script.size() * 4 / 3), this::isSound);
        new Routing(script, puzzle, standard, village, found).route(oddity);

        return new Edition(
                Lists.map(script.kept(), script::get),
                Lists.map(oddity, script::get),
                dice.pick(suspected().orElseThrow()));
    }

    private static boolean isAlwaysTold(Claim claim) {
        return claim.matter() == Matter.ACCOUNT
                || claim.matter() == Matter.SECRET
                || claim.matter() == Matter.GRUDGE
                || claim instanceof Tidings.News
                || claim instanceof Tidings.Warning
                || claim instanceof Traces.Used
                || claim instanceof Traces.Traced
                || claim instanceof Ways.Swap
                || (claim instanceof Upset.Amiss amiss && amiss.doubted() == Assumption.ESCAPED)
                || claim instanceof Traces.Leaving;
    }

    /** The true proof and the false one, and of those no more than they need. */
    private void keepArguments(List<Cited<?>> odd) {

        List<Cited<?>> calm = calm(Lists.where(script.beforeTheTurn(script.all()), entry -> !odd.contains(entry)));
        Slate believed = puzzle.believed(calm);
        List<Derived<?>> others = new ArrayList<>(Lists.where(
                believed.all(Conclusion.Cleared.class),
                step -> !step.conclusion().who().equals(puzzle.killer())));
        int wanted = standard.isDeep() ? reasoner.suspects().size() - 2 : 2;
        Snag.unless(others.size() >= wanted, "the theory clears too few");
        Derived<?> alibi = Snag.need(believed.clearing(puzzle.killer()), "the theory suspects the killer");
        Snag.unless(!believed.uncleared().isEmpty(), "the theory clears everyone");
        List<Cited<?>> added = new Clearings(script, puzzle, dice).keep();
        others.sort(Comparator.comparingInt(step -> script.cost(step.entries())));
        for (Derived<?> step : Claim.both(others.subList(0, wanted), List.of(alibi))) {
            added.addAll(script.keep(script.numbered(step.entries())));
        }
        Set<Integer> quiet = new HashSet<>(Lists.map(calm, Cited::number));
        Predicate<List<Cited<?>>> argues = entries -> puzzle.leavesTheKiller(entries)
                && isFramed(puzzle.suspected(Lists.where(entries, entry -> quiet.contains(entry.number()))));
        Snag.unless(argues.test(script.kept()), "the theory frames nobody");
        script.drop(added);
        List<Cited<?>> rest = script.kept();
        script.keep(Reasoner.fewest(dice.shuffled(added), some -> argues.test(Claim.both(rest, some))));
        Snag.unless(
                !puzzle.leavesTheKiller(
                        Lists.where(script.kept(), entry -> puzzle.given().test(entry) || isImpersonal(entry.claim()))),
                "the fall alone names the killer");
        Snag.unless(!isByAlibisAlone() || dice.percent(ALIBIS_ALONE), "alibis alone");
        Snag.unless(restsOnThePin(), "the proof can do without the pin");
    }

    /** The other pins are ties to the murder, and no part of clearing the rest. */
    private boolean restsOnThePin() {
        return (pin != Pin.COUNT && pin != Pin.ACCESS && pin != Pin.SLIP)
                || !puzzle.leavesTheKiller(Lists.where(script.kept(), entry -> !isPinning(entry)));
    }

    private static boolean isImpersonal(Claim claim) {
        return claim instanceof Ways.Swap
                || (claim.about().isEmpty()
                        && claim.matter() != Matter.SECRET
                        && !(claim instanceof Whereabouts.Callers));
    }

    private boolean isPinning(Cited<?> entry) {
        return switch (pin) {
            case COUNT -> entry.claim() instanceof Whereabouts.Callers;
            case ACCESS -> entry.claim() instanceof Ways.Had had && had.about().size() > 1;
            case SLIP -> entry.claim() instanceof Ways.Privy;
            case OWNED, DECOY, ANY -> false;
        };
    }

    /** Without one entry of each contradiction, for choice something found and not told. */
    private List<Cited<?>> calm(List<Cited<?>> entries) {
        List<Cited<?>> left = new ArrayList<>(entries);
        while (true) {
            Slate slate = puzzle.believed(left);
            Optional<Derived<Conclusion.Absurd>> absurd = slate.absurdity().filter(step -> !isOfEveryone(step));
            if (absurd.isEmpty()) {
                return left;
            }
            List<Cited<?>> culprits = Lists.where(
                    script.numbered(absurd.get().entries()), puzzle.given().negate());
            Snag.unless(!culprits.isEmpty(), "the theory contradicts itself");
            left.remove(Lists.least(
                    culprits,
                    entry -> entry.claim() instanceof Traces.FellIn
                            ? 0
                            : script.get(entry).isTold() ? 2 : 1));
        }
    }

    private static boolean isOfEveryone(Derived<Conclusion.Absurd> absurd) {
        return absurd.from().get(0) instanceof Derived<?> step && step.conclusion() instanceof Conclusion.Cleared;
    }

    private boolean isFramed(Optional<List<PersonId>> suspected) {
        return suspected.filter(left -> !standard.isDeep() || left.size() == 1).isPresent();
    }

    private boolean isByAlibisAlone() {
        return Techniques.clearsByAlibisAlone(puzzle.seenThrough(script.kept()));
    }

    /** What breaks each story just where its teller will own up, and that no other liar is sitting on. */
    private List<List<Flaw>> flawsOfEachLiar() {
        Slate slate = reasoner.reason(script.beforeTheTurn(script.all()), List.of());
        List<Flaw> flaws = dice.shuffled(Lists.where(
                Flaw.on(slate),
                flaw -> !Lists.any(
                        script.numbered(flaw.entries()),
                        entry -> script.get(entry).heldBack())));
        List<List<Flaw>> each = Lists.map(
                slate.noted(Whereabouts.Admission.class),
                admission -> Lists.where(
                        flaws, flaw -> admission.isBy(flaw.liar()) && flaw.isAnsweredBy(admission.claim())));
        Snag.unless(!Lists.any(each, List::isEmpty), "a lie that cannot be broken");
        return each;
    }

    /** To be caught by one's own mouth or shoes is worth an entry or two more. */
    private void keepFlaws(List<List<Flaw>> ofEachLiar) {
        for (List<Flaw> theirs : ofEachLiar) {
            script.keep(script.numbered(Lists.least(
                            theirs,
                            flaw -> script.cost(flaw.entries()) - (flaw.place().isPresent() ? 3 : 0))
                    .entries()));
        }
    }

    /** Whatever ties the killer to the murder, and whatever shows that someone's admission puts them where the killer was. */
    private void keepLink() {
        Slate truth = puzzle.seenThrough(script.all());
        boolean decoy = pin == Pin.DECOY;
        List<Link> owned = reasoner.suspects().stream()
                .filter(who -> who.equals(puzzle.killer()) != decoy)
                .flatMap(who -> Link.of(who, truth).stream())
                .filter(link -> link.kind() == Link.Kind.OWNED)
                .toList();
        // The court takes a passing mention, a sighting or having heard the news, but each is too slight to build a
        // case on.
        List<Link> theirs = Lists.where(
                Link.of(puzzle.killer(), truth),
                link -> link.kind() != Link.Kind.TOLD
                        && link.kind() != Link.Kind.SEEN
                        && link.kind() != Link.Kind.AWARE);
        for (List<Link> links : decoy || pin == Pin.OWNED ? List.of(owned, theirs) : List.of(theirs)) {
            Snag.unless(!links.isEmpty(), "nothing ties anyone to it");
            script.keep(script.numbered(Lists.least(
                            links, link -> script.cost(link.entries()) + (link.kind() == Link.Kind.ABLE ? 3 : 0))
                    .entries()));
        }
    }

    /** What a player will want to know, though the proof may not: where a moved body died, and that a thing laid in wait was not there all day. */
    private void keepHowItWasDone() {
        Slate truth = puzzle.seenThrough(script.all());
        truth.fallen(Assumption.UNMOVED)
                .flatMap(fallen -> truth.scene())
                .ifPresent(scene -> script.keep(script.numbered(scene.entries())));
        truth.fallen(Assumption.PRESENT)
                .flatMap(fallen -> truth.bound(Conclusion.Limit.DONE_FROM))
                .ifPresent(bound -> script.keep(script.numbered(bound.entries())));
    }

    private boolean isSound() {
        return isFramed(suspected()) && oddities.areWellHidden();
    }

    /** Whom the theory leaves, for a detective who has all that is kept but the oddity. */
    private Optional<List<PersonId>> suspected() {
        return puzzle.suspected(puzzle.withoutOddities(script.beforeTheTurn(script.kept())));
    }
}
