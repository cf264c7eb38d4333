package roguedetective.reasoning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * Runs the rules until nothing more follows.
 *
 * @param quarters how long the evening is
 * @param granted the assumptions that are beyond doubt
 */
public record Reasoner(
        List<Rule> rules, List<PersonId> suspects, PersonId victim, int quarters, List<Assumption> granted) {
    private static final int MOST_TRIES = 40;

    public Slate reason(List<Cited<?>> entries, List<Supposed> supposed) {
        return reason(entries, supposed, step -> true);
    }

    /** Taking only the steps that are admitted. */
    public Slate reason(List<Cited<?>> entries, List<Supposed> supposed, Predicate<Derived<?>> admits) {
        Slate slate = new Slate(this, entries, supposed, admits);
        // A rule is run again only if something has been drawn of a kind that it read.
        int[] read = new int[rules.size()];
        int[] ranAt = new int[rules.size()];
        for (int before = -1; slate.size() > before; ) {
            boolean first = before < 0;
            before = slate.size();
            for (int at = 0; at < rules.size(); at++) {
                if (first || slate.hasGrown(read[at], ranAt[at])) {
                    ranAt[at] = slate.size();
                    read[at] = slate.run(rules.get(at));
                }
            }
        }
        return slate;
    }

    /**
     * Entries that contradict one assumption alone, with none to spare.
     *
     * @param given whether an entry is common knowledge, which is always at hand and is left out of the answer
     */
    public Optional<List<Cited<?>>> oddity(List<Cited<?>> entries, Predicate<Cited<?>> given, Assumption assumption) {
        List<Supposed> alone = Supposed.only(assumption);
        return reason(entries, alone).absurdity().map(absurd -> {
            Set<Integer> used = absurd.entries();
            List<Cited<?>> common = Lists.where(entries, given);
            return fewest(
                    Lists.where(entries, entry -> used.contains(entry.number()) && !given.test(entry)),
                    some -> reason(Claim.both(common, some), alone).absurdity().isPresent());
        });
    }

    /** The different oddities that there are, as far as a short search finds them. */
    public List<List<Cited<?>>> oddities(List<Cited<?>> entries, Predicate<Cited<?>> given, Assumption assumption) {
        List<List<Cited<?>>> found = new ArrayList<>();
        Deque<Set<Integer>> without = new ArrayDeque<>(List.of(Set.of()));
        Set<Set<Integer>> tried = new HashSet<>();
        while (!without.isEmpty() && tried.size() < MOST_TRIES) {
            Set<Integer> left = without.remove();
            if (tried.add(left)) {
                Optional<List<Cited<?>>> known =
                        Lists.first(found, odd -> !Lists.any(odd, entry -> left.contains(entry.number())));
                Optional<List<Cited<?>>> next = known.or(() ->
                        oddity(Lists.where(entries, entry -> !left.contains(entry.number())), given, assumption));
                next.filter(odd -> known.isEmpty()).ifPresent(found::add);
                for (Cited<?> entry : next.orElse(List.of())) {
                    Set<Integer> more = new HashSet<>(left);
                    more.add(entry.number());
                    without.add(more);
                }
            }
        }
        return found;
    }

    /** Drops each in turn, first to last, if what is left still does. */
    public static <T> List<T> fewest(List<T> things, Predicate<List<T>> does) {
        List<T> kept = new ArrayList<>(things);
        for (int at = 0; at < kept.size(); ) {
            T tried = kept.remove(at);
            if (!does.test(kept)) {
                kept.add(at++, tried);
            }
        }
        return kept;
    }
}
