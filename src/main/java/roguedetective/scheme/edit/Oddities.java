package roguedetective.scheme.edit;

import java.util.List;
import roguedetective.evening.sense.Outlet;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.scheme.stock.Snag;
import roguedetective.village.PlaceId;

/** Chooses the entries that bring down each false assumption, and keeps any cheaper way to that from coming first. */
record Oddities(Manuscript script, Puzzle puzzle, Standard standard, PlaceId found, Dice dice) {
    List<Cited<?>> chooseFirst() {
        return Snag.need(
                dice.pickAny(
                        among(script.beforeTheTurn(script.all()), 0),
                        odd -> isDeepEnough(odd) && odd.size() <= Math.max(2, standard.oddity())),
                "no oddity");
    }

    /** None, unless a second assumption is false. */
    List<Cited<?>> chooseSecond(List<Cited<?>> first) {
        if (puzzle.broken().size() == 1) {
            return List.of();
        }
        // What witnesses remember of an assumed alibi comes back to them after the first turn, whether it matters or
        // not.
        for (Cited<?> entry : script.all()) {
            if (!script.get(entry).heldBack() && !first.contains(entry) && testsAnAlibi(entry.claim())) {
                script.route(entry, Outlet.AFTERTHOUGHT);
                // Nobody can think again about a thing that has not been spoken of.
                Lists.where(
                                script.all(),
                                other -> other.claim() instanceof Upset.Amiss amiss
                                        && entry.claim().things().contains(amiss.thing()))
                        .forEach(other -> script.route(other, Outlet.STATEMENT));
            }
        }
        return Snag.need(
                dice.pickAny(
                        among(script.all(), 1),
                        odd -> odd.size() == 2 && script.beforeTheTurn(odd).size() == 1),
                "no second oddity");
    }

    private boolean testsAnAlibi(Claim claim) {
        return claim instanceof Timing.Showed
                || (claim instanceof Ways.Shows shows && (shows.part() == Part.FIGURE || shows.part() == Part.VOICE))
                || (claim instanceof Ways.Barked barked && barked.part() == Part.FIGURE)
                || (claim instanceof Upset.Eyed eyed
                        && Lists.any(
                                script.all(),
                                other -> other.claim() instanceof Upset.Amiss amiss
                                        && amiss.thing().equals(eyed.thing())
                                        && amiss.doubted().isAlibi()));
    }

    /** What the proof needs, but would give the trick away too cheaply, is thought of only after the turn. */
    void deferShortCuts(List<Cited<?>> first) {
        for (List<Cited<?>> cheap : shortCuts()) {
            Lists.first(
                            cheap,
                            entry -> !first.contains(entry)
                                    && script.get(entry).isTold()
                                    && (entry.claim() instanceof Traces.FellIn
                                            || entry.claim() instanceof Ways.Shows
                                            || entry.claim() instanceof Ways.Barked))
                    .ifPresent(entry -> script.route(entry, Outlet.AFTERTHOUGHT));
        }
    }

    /** Whether the entries kept so far give no cheap way to the first turn, and no way to the second before it. */
    boolean areWellHidden() {
        return shortCuts().isEmpty()
                && (puzzle.broken().size() == 1
                        || among(script.beforeTheTurn(script.kept()), 1).isEmpty());
    }

    private List<List<Cited<?>>> shortCuts() {
        return Lists.where(among(script.beforeTheTurn(script.kept()), 0), odd -> !isDeepEnough(odd));
    }

    private List<List<Cited<?>>> among(List<Cited<?>> entries, int which) {
        return puzzle.reasoner()
                .oddities(entries, puzzle.given(), puzzle.broken().get(which));
    }

    private boolean isDeepEnough(List<Cited<?>> oddity) {
        // A wound that names another place is an announcement, and so is what can be read at the scene in two moves.
        return oddity.size() >= standard.oddity()
                && (standard.oddity() == 1
                        || (!Lists.any(oddity, entry -> entry.claim() instanceof Traces.FellIn)
                                && Lists.any(oddity, entry -> !script.get(entry).isInPlainView(found))))
                && (!standard.isDeep()
                        || Lists.any(oddity, entry -> script.get(entry).heldBack()));
    }
}
