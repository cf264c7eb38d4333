package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.casefile.Argument;
import roguedetective.evidence.claim.Assumption;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Reasoner;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;
import roguedetective.village.PersonId;

/**
 * A theory and its answer, against which a set of entries can be tried.
 *
 * @param broken the false assumptions, in the order that they are meant to fall
 * @param given which entries are common knowledge
 */
public record Puzzle(
        Reasoner reasoner,
        List<Assumption> theory,
        List<Assumption> broken,
        PersonId killer,
        Predicate<Cited<?>> given) {
    private static final int LEAST_CLEARED = 3;

    /** What follows once the false assumptions have fallen. */
    public Slate seenThrough(List<Cited<?>> entries) {
        return reasoner.reason(entries, Supposed.all(theory, broken));
    }

    /** What follows for someone who believes the theory. */
    public Slate believed(List<Cited<?>> entries) {
        return reasoner.reason(entries, Supposed.all(theory, List.of()));
    }

    public boolean leavesTheKiller(List<Cited<?>> entries) {
        Slate slate = seenThrough(entries);
        return slate.absurdity().isEmpty() && slate.uncleared().equals(List.of(killer));
    }

    /** Whether each false assumption can be brought down, and the killer is then the only one left. */
    public boolean isProvedBy(List<Cited<?>> entries) {
        return !Lists.any(
                        broken,
                        assumption -> reasoner.oddity(entries, given, assumption)
                                .filter(odd -> odd.size() <= Argument.MOST_CITED)
                                .isEmpty())
                && leavesTheKiller(entries);
    }

    /** All but the entries of every oddity. */
    public List<Cited<?>> withoutOddities(List<Cited<?>> entries) {
        List<Cited<?>> left = new ArrayList<>(entries);
        for (Assumption assumption : broken) {
            for (var odd = reasoner.oddity(left, given, assumption);
                    odd.filter(some -> !some.isEmpty()).isPresent();
                    odd = reasoner.oddity(left, given, assumption)) {
                Set<Integer> numbers = new HashSet<>(Lists.map(odd.get(), Cited::number));
                left.removeIf(entry -> numbers.contains(entry.number()));
            }
        }
        return left;
    }

    /** Whom the theory leaves, if it holds together and clears the killer and at least two others. */
    public Optional<List<PersonId>> suspected(List<Cited<?>> entries) {
        Slate slate = believed(entries);
        return Optional.of(slate.uncleared())
                .filter(left -> slate.absurdity().isEmpty()
                        && !left.contains(killer)
                        && reasoner.suspects().size() - left.size() >= LEAST_CLEARED);
    }

    public boolean fools(List<Cited<?>> entries) {
        return suspected(withoutOddities(entries)).isPresent();
    }
}
