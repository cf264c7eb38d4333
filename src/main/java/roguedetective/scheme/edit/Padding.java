package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;

/** Adds the entries that are outside the proof. Each prop comes whole, so that a red herring can be run to earth. */
record Padding(Manuscript script, Puzzle puzzle, Dice dice) {
    /** The claims that say what their first thing is, or what became of it. */
    private static final List<Class<?>> EXPLAINING = List.of(
            Timing.Happened.class,
            Timing.Habit.class,
            Timing.Sight.class,
            Timing.Kept.class,
            Timing.Sampled.class,
            Timing.Upshot.class,
            Timing.Unspent.class,
            Traces.Soils.class,
            Traces.Taints.class,
            Traces.Prints.class,
            Traces.Used.class,
            Ways.Guard.class,
            Ways.Swap.class,
            Ways.Had.class,
            Ways.Remarked.class,
            Ways.Plain.class,
            Ways.Privy.class,
            Whereabouts.Passer.class,
            Upset.class);

    /** Leaves no kept entry without those that explain it. */
    List<Cited<?>> complete() {
        List<Cited<?>> added = new ArrayList<>();
        for (int before = -1; added.size() > before; ) {
            before = added.size();
            Set<Thing> mentioned = new HashSet<>();
            for (Cited<?> entry : script.kept()) {
                mentioned.addAll(entry.claim().things());
            }
            added.addAll(script.keep(Lists.where(
                    script.all(),
                    entry -> (explains(entry.claim())
                                    && mentioned.contains(entry.claim().things().get(0)))
                            || isOtherHalfOfAView(entry))));
        }
        return added;
    }

    private boolean isOtherHalfOfAView(Cited<?> entry) {
        return entry.claim() instanceof Fieldnotes.InView view
                && Lists.any(
                        script.kept(),
                        other -> other.claim() instanceof Fieldnotes.Watched watched
                                && watched.from().equals(view.from())
                                && watched.place().equals(view.place()));
    }

    /** Whether someone else has told of the same company already. */
    private boolean isOldNews(Cited<?> entry) {
        return entry.claim() instanceof Whereabouts.Seen seen
                && Lists.any(
                        script.kept(),
                        other -> other.number() != entry.number()
                                && other.claim() instanceof Whereabouts.Seen told
                                && told.place().equals(seen.place())
                                && told.span().quarters().overlaps(seen.span().quarters()));
    }

    private static boolean explains(Claim claim) {
        return Lists.any(EXPLAINING, kind -> kind.isInstance(claim));
    }

    /** Up to so many entries in all, trying each addition and taking it back if the case is the worse for it. */
    void pad(int most, BooleanSupplier isSound) {
        for (List<Cited<?>> group : Spares.inOrder(script, puzzle, dice)) {
            if (script.size() < most) {
                List<Cited<?>> added = script.keep(group);
                added.addAll(complete());
                if (!added.isEmpty()
                        && (script.size() > most || Lists.any(added, this::isOldNews) || !isSound.getAsBoolean())) {
                    script.drop(added);
                }
            }
        }
    }
}
