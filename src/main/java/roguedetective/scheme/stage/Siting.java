package roguedetective.scheme.stage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import roguedetective.casefile.Rank;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Means;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.edit.Editor;
import roguedetective.scheme.edit.Standard;
import roguedetective.scheme.stock.Sketch;
import roguedetective.village.PersonId;
import roguedetective.village.Trait;

/** Takes what would have been told or searched for, and leaves it on the map instead, wherever its prop has words for being seen. */
public record Siting(Sketch sketch, Dice dice) {
    private static final int ATTACKS = 40;

    /** A constable's oddity is left as plain as it was. */
    public Editor.Edition site(Editor.Edition edited) {
        List<Percept> plain = sketch.rank == Rank.CONSTABLE ? edited.oddity() : List.of();
        // To walk to the source of every stain would be a chore.
        Optional<Percept> tracked = dice.pickAny(
                edited.percepts(),
                percept -> percept.claim() instanceof Traces.Soils
                        && percept.outlet() == Outlet.ASKED
                        && !percept.claim().places().contains(sketch.found));
        List<Percept> all = Lists.map(
                edited.percepts(),
                percept -> plain.contains(percept)
                        ? percept
                        : tracked.filter(percept::equals).isPresent()
                                ? seen(percept, Outlet.SIGHT, percept.claim().things())
                                : site(percept));
        if (sketch.rank != Rank.CONSTABLE
                && all.size() < Standard.of(sketch.rank).entries()
                && dice.percent(ATTACKS)) {
            description()
                    .ifPresent(claim -> all.add(
                            new Percept(new Evidence(Optional.empty(), claim), Outlet.ATTACK, false, List.of())));
        }
        return new Editor.Edition(all, edited.oddity(), edited.suspected());
    }

    private Percept site(Percept percept) {
        Claim claim = percept.claim();
        if (claim instanceof Upset.Amiss amiss) {
            return site(percept, amiss);
        }
        if (claim instanceof Traces.Soils || claim instanceof Whereabouts.Callers) {
            boolean onlySeen = percept.outlet() == Outlet.ASKED
                    && (claim instanceof Whereabouts.Callers || claim.places().contains(sketch.found));
            return onlySeen
                    ? seen(percept, Outlet.SIGHT, claim.things())
                    : new Percept(percept.evidence(), percept.outlet(), percept.heldBack(), claim.things());
        }
        if (claim instanceof Timing.Upshot && percept.outlet() == Outlet.LOOK) {
            return percept.by(Outlet.SIGHT);
        }
        if (claim instanceof Traces.Taints taints
                && has(taints.thing(), "used.seen")
                && (percept.outlet() == Outlet.LOOK || percept.outlet() == Outlet.AFTERTHOUGHT)) {
            return seen(
                    percept,
                    percept.outlet() == Outlet.LOOK ? Outlet.SIGHT : Outlet.SECOND_LOOK,
                    List.of(taints.thing()));
        }
        if (claim instanceof Traces.Used used && has(used.thing(), "used.seen")) {
            return seen(percept, Outlet.SECOND_LOOK, claim.things());
        }
        if (claim instanceof Traces.Traced traced && has(traced.trace(), "traced.seen")) {
            return sketch.backdrop.means() == Means.SHOT
                    ? seen(percept, Outlet.SIGHTING_ALONG, List.of())
                    : seen(percept, Outlet.SECOND_LOOK, List.of(Fixtures.TRAMPLED));
        }
        return percept;
    }

    /** What someone volunteers can be seen as well as heard of. */
    private Percept site(Percept percept, Upset.Amiss amiss) {
        boolean drawn = has(amiss.thing(), "shape") || amiss.on().isPresent();
        List<Thing> things = has(amiss.thing(), "shape")
                ? List.of(amiss.thing())
                : amiss.on().stream().toList();
        if (!drawn || (percept.isTold() && !has(amiss.thing(), "amiss.seen"))) {
            return percept;
        }
        return percept.outlet() == Outlet.STATEMENT || percept.outlet() == Outlet.AFTERTHOUGHT
                ? new Percept(percept.evidence(), percept.outlet(), percept.heldBack(), things)
                : seen(percept, Outlet.SIGHT, things);
    }

    private static Percept seen(Percept percept, Outlet outlet, List<Thing> things) {
        return new Percept(new Evidence(Optional.empty(), percept.claim()), outlet, false, things);
    }

    private boolean has(Thing thing, String key) {
        return sketch.props.of(thing).filter(prop -> prop.has(key)).isPresent();
    }

    /** The killer's commonest look, which at least one other has. Nobody smokes through a muffler. */
    private Optional<Claim> description() {
        Function<Trait, List<PersonId>> sharing = look -> Lists.where(
                sketch.log.suspects(), who -> sketch.village.person(who).has(look));
        List<Trait> looks = dice.shuffled(Lists.where(
                sketch.village.person(sketch.killer).traits(),
                look -> look.isVisible()
                        && look != Trait.PIPE
                        && sharing.apply(look).size() > 1));
        return looks.stream()
                .max(Comparator.comparingInt(look -> sharing.apply(look).size()))
                .map(look -> new Fieldnotes.Described(look, sharing.apply(look)));
    }
}
