package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.evening.sense.Outlet;
import roguedetective.evening.sense.Percept;
import roguedetective.evidence.Matter;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Flaw;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.Person;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;
import roguedetective.village.Village;

/** Settles how each entry is come by, so that every one has a cue, and that the plain beginnings are not enough. */
record Routing(Manuscript script, Puzzle puzzle, Standard standard, Village village, PlaceId found) {
    private static final int MOST_VOLUNTEERED = 2;

    void route(List<Cited<?>> oddity) {
        for (Person person : village.living()) {
            List<Cited<?>> volunteered = Lists.where(
                    script.kept(),
                    entry -> script.comesBy(entry, Outlet.STATEMENT)
                            && entry.by().equals(Optional.of(person.id()))
                            && entry.claim().matter().isObserved()
                            && !(entry.claim() instanceof Whereabouts.Spotted)
                            && !(entry.claim() instanceof Ways.Remarked)
                            && !(entry.claim() instanceof Upset.Amiss)
                            && !script.get(entry).heldBack());
            volunteered.stream().skip(MOST_VOLUNTEERED).forEach(entry -> script.route(entry, Outlet.ASKED));
        }
        if (standard.oddity() == 1) {
            oddity.forEach(this::bringForward);
        } else if (reach(false, false).containsAll(oddity)) {
            Lists.first(oddity, entry -> script.comesBy(entry, Outlet.STATEMENT))
                    .ifPresent(entry -> script.route(entry, Outlet.ASKED));
        }
        cueAll(false);
        Snag.unless(reach(true, false).containsAll(oddity), "the oddity has no cue");
        cueAll(true);
        Snag.unless(reach(true, true).size() == script.size(), "an entry has no cue");
        Snag.unless(standard.oddity() == 1 || !isWonByLeads(), "the leads are enough");
    }

    /** For a constable, the oddity is at the scene or with those who are standing by it. */
    private void bringForward(Cited<?> entry) {
        Percept percept = script.get(entry);
        Claim claim = entry.claim();
        Snag.unless(!percept.heldBack(), "a constable's oddity is behind a lie");
        if (claim instanceof Timing.Habit
                || claim instanceof Traces.Soils
                || claim instanceof Ways.Guard
                || claim instanceof Ways.Able) {
            PersonId teller = (claim instanceof Timing.Habit ? village.doctor() : village.constable()).id();
            script.set(
                    entry, new Percept(new Evidence(Optional.of(teller), claim), Outlet.STATEMENT, false, List.of()));
        } else {
            makePlain(entry);
        }
    }

    private void makePlain(Cited<?> entry) {
        boolean onTheBody = entry.claim() instanceof Timing.Kept;
        if (script.comesBy(entry, Outlet.ASKED) || script.comesBy(entry, Outlet.LOOK)) {
            script.route(
                    entry, script.get(entry).isTold() ? Outlet.STATEMENT : onTheBody ? Outlet.BODY : Outlet.SEARCH);
        }
    }

    /** Whatever nothing points to is volunteered, one at a time, since it may point to the rest. */
    private void cueAll(boolean turned) {
        while (true) {
            List<Cited<?>> reached = reach(true, turned);
            // Nobody volunteers that they did not see a thing.
            List<Cited<?>> kept = script.kept();
            kept.sort(Comparator.comparing(entry -> entry.claim() instanceof Whereabouts.Unnoticed
                    || entry.claim() instanceof Upset.Eyed
                    || entry.claim() instanceof Upset.Blamed));
            Optional<Cited<?>> lost = Lists.first(
                    kept,
                    entry -> !reached.contains(entry)
                            && !script.get(entry).heldBack()
                            && (script.comesBy(entry, Outlet.ASKED) || script.comesBy(entry, Outlet.LOOK))
                            && (turned || !waitsOnSomethingLater(entry)));
            if (lost.isEmpty()) {
                return;
            }
            makePlain(lost.get());
        }
    }

    private boolean waitsOnSomethingLater(Cited<?> entry) {
        return Lists.any(
                script.kept(),
                other -> script.comesBy(other, Outlet.AFTERTHOUGHT)
                        && !Collections.disjoint(
                                other.claim().things(), entry.claim().things()));
    }

    private boolean isWonByLeads() {
        return puzzle.reasoner()
                        .oddity(
                                reach(false, false),
                                puzzle.given(),
                                puzzle.broken().get(0))
                        .isPresent()
                && puzzle.isProvedBy(reach(false, true));
    }

    /** All that can be learned by the leads and by breaking lies, and perhaps by following cues, before or after the turn. */
    private List<Cited<?>> reach(boolean cues, boolean turned) {
        List<Cited<?>> known = new ArrayList<>();
        for (int count = -1; known.size() > count; ) {
            count = known.size();
            List<Cited<?>> before = known;
            Set<Object> mentioned = new HashSet<>(puzzle.reasoner().suspects());
            for (Cited<?> entry : known) {
                mentioned.addAll(entry.claim().things());
                mentioned.addAll(
                        entry.claim().matter() == Matter.MEETING
                                ? List.of()
                                : entry.claim().places());
            }
            List<PersonId> broken = Lists.map(Flaw.on(puzzle.reasoner().reason(known, List.of())), Flaw::liar);
            known = Lists.where(script.kept(), entry -> {
                Percept percept = script.get(entry);
                Claim claim = entry.claim();
                return percept.heldBack()
                        ? entry.by().filter(broken::contains).isPresent()
                        : switch (percept.outlet()) {
                            case GIVEN, STATEMENT, BODY, SEARCH, PAPERS -> true;
                            case AFTERTHOUGHT -> turned;
                            case STAND ->
                                cues && Lists.any(before, other -> other.claim() instanceof Fieldnotes.Watched);
                            case PACE -> cues && turned;
                            case SIGHT, SECOND_LOOK, SIGHTING_ALONG, ATTACK ->
                                throw new IllegalStateException("sited too soon");
                            case LOOK -> cues && Lists.any(percept.lookAt(), mentioned::contains);
                            case ASKED ->
                                percept.isInPlainView(found) || (cues && Lists.any(waysIn(claim), mentioned::contains));
                        };
            });
        }
        return known;
    }

    /** What a player would think to ask about, to hear it. Nobody asks about a place in case it has a dog or a smell. */
    private static List<Object> waysIn(Claim claim) {
        List<Object> ways = new ArrayList<>(claim.things().isEmpty() ? claim.about() : claim.things());
        if (!claim.isCommonTalk() || claim instanceof Whereabouts.Callers) {
            ways.addAll(claim.places());
        }
        return ways;
    }
}
