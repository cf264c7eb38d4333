package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Moment;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Some entries and assumptions, and all that has been drawn from them. Of two ways to one conclusion it keeps the first. */
public final class Slate {
    /** A moment put to a quarter-hour, and what that took. */
    public record Timed(int quarter, List<Grounds> from) {}

    private static final List<Class<?>> KINDS = List.of(Conclusion.class.getPermittedSubclasses());

    private final List<PersonId> suspects;
    private final PersonId victim;
    private final int quarters;
    private final List<Supposed> supposed;
    private final List<Assumption> granted;
    private final List<Cited<?>> cited;
    private final Predicate<Derived<?>> admits;
    private final IdentityHashMap<Class<?>, List<Cited<?>>> entries = new IdentityHashMap<>();
    private final List<List<Derived<?>>> drawn = Lists.map(KINDS, kind -> new ArrayList<>());
    private final Set<Conclusion> known = new HashSet<>(256);

    /** For each kind of conclusion, how many there were of all kinds once its latest was drawn. */
    private final int[] grewAt = new int[KINDS.size()];

    /** The kinds that the running rule has looked at, a bit for each. */
    private int read;

    Slate(Reasoner reasoner, List<Cited<?>> cited, List<Supposed> supposed, Predicate<Derived<?>> admits) {
        suspects = reasoner.suspects();
        victim = reasoner.victim();
        quarters = reasoner.quarters();
        this.supposed = supposed;
        this.cited = cited;
        granted = reasoner.granted();
        this.admits = admits;
        for (Cited<?> entry : cited) {
            entries.computeIfAbsent(entry.claim().getClass(), kind -> new ArrayList<>())
                    .add(entry);
        }
    }

    public List<PersonId> suspects() {
        return suspects;
    }

    public PersonId victim() {
        return victim;
    }

    public Span evening() {
        return new Span(0, quarters - 1);
    }

    // Each list is filed under the class of its claims.
    @SuppressWarnings("unchecked")
    public <C extends Claim> List<Cited<C>> noted(Class<C> kind) {
        return (List<Cited<C>>) (List<?>) entries.getOrDefault(kind, List.of());
    }

    /** A copy, so that a rule may draw more while it goes through them. */
    @SuppressWarnings("unchecked")
    public <C extends Conclusion> List<Derived<C>> all(Class<C> kind) {
        return (List<Derived<C>>) (List<?>) new ArrayList<>(consult(kind));
    }

    @SuppressWarnings("unchecked")
    public <C extends Conclusion> Optional<Derived<C>> first(Class<C> kind, Predicate<C> fits) {
        for (Derived<?> step : consult(kind)) {
            if (fits.test((C) step.conclusion())) {
                return Optional.of((Derived<C>) step);
            }
        }
        return Optional.empty();
    }

    private List<Derived<?>> consult(Class<?> kind) {
        int index = indexOf(kind);
        read |= 1 << index;
        return drawn.get(index);
    }

    private static int indexOf(Class<?> kind) {
        int index = 0;
        while (KINDS.get(index) != kind) {
            index++;
        }
        return index;
    }

    /** Gives the kinds that it read. */
    int run(Rule rule) {
        read = 0;
        rule.apply(this);
        return read;
    }

    boolean hasGrown(int kinds, int since) {
        for (int index = 0; index < grewAt.length; index++) {
            if ((kinds >> index & 1) != 0 && grewAt[index] > since) {
                return true;
            }
        }
        return false;
    }

    /** Everything drawn, in no order. */
    public List<Derived<?>> everything() {
        return drawn.stream().flatMap(List::stream).toList();
    }

    public Optional<Supposed> holding(Assumption assumption) {
        return isGranted(assumption)
                ? Optional.of(new Supposed(assumption, true))
                : Lists.first(supposed, each -> each.assumption() == assumption && each.holds());
    }

    public boolean isGranted(Assumption assumption) {
        return granted.contains(assumption);
    }

    /** Whether any entry says such a thing. */
    public boolean hasClaim(Predicate<Claim> fits) {
        return Lists.any(cited, entry -> fits.test(entry.claim()));
    }

    public Optional<Supposed> fallen(Assumption assumption) {
        return Lists.first(supposed, each -> each.assumption() == assumption && !each.holds());
    }

    public void draw(Conclusion conclusion, Rule rule, Grounds... from) {
        draw(conclusion, rule, List.of(), from);
    }

    public void draw(Conclusion conclusion, Rule rule, List<Grounds> some, Grounds... more) {
        if (!known.contains(conclusion)) {
            Derived<?> step = new Derived<>(conclusion, rule, Claim.both(some, List.of(more)));
            if (admits.test(step)) {
                known.add(conclusion);
                int index = indexOf(conclusion.getClass());
                drawn.get(index).add(step);
                grewAt[index] = known.size();
            }
        }
    }

    public boolean has(Conclusion conclusion) {
        consult(conclusion.getClass());
        return known.contains(conclusion);
    }

    int size() {
        return known.size();
    }

    /** The tightest that is known. */
    public Optional<Derived<Conclusion.Bound>> bound(Conclusion.Limit limit) {
        List<Derived<Conclusion.Bound>> bounds = Lists.where(
                all(Conclusion.Bound.class), step -> step.conclusion().limit() == limit);
        return bounds.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.least(
                        bounds,
                        step -> (limit.isEarliest() ? -1 : 1)
                                * step.conclusion().quarter()));
    }

    /** The time between two limits, if both are known and leave any. */
    public Optional<Span> between(Conclusion.Limit earliest, Conclusion.Limit latest) {
        return bound(earliest)
                .flatMap(from -> bound(latest)
                        .map(to -> new Span(
                                from.conclusion().quarter(), to.conclusion().quarter())))
                .filter(span -> span.length() > 0);
    }

    /** When an entry's moment was, if that is known, resting on the entry and on whatever dates it. */
    public <C extends Claim & Claim.Momentary> Optional<Timed> time(Cited<C> entry) {
        Moment moment = entry.claim().moment();
        if (moment instanceof Moment.As as) {
            return dated(as.event()).map(step -> new Timed(step.conclusion().quarter(), List.of(entry, step)));
        }
        return Optional.of(new Timed(moment.span().orElse(Span.at(quarters - 1)).from(), List.of(entry)));
    }

    public Optional<Derived<Conclusion.Dated>> dated(Thing event) {
        return first(Conclusion.Dated.class, dated -> dated.event().equals(event));
    }

    public Optional<Derived<Conclusion.Absurd>> absurdity() {
        return first(Conclusion.Absurd.class, any -> true);
    }

    public Optional<Derived<Conclusion.Cleared>> clearing(PersonId suspect) {
        return first(Conclusion.Cleared.class, cleared -> cleared.who().equals(suspect));
    }

    public List<PersonId> uncleared() {
        return Lists.where(suspects, suspect -> !has(new Conclusion.Cleared(suspect)));
    }

    public Optional<PersonId> playerOf(Part part) {
        return first(Conclusion.Played.class, played -> played.part() == part)
                .map(step -> step.conclusion().who());
    }

    public Optional<Derived<Conclusion.DiedAt>> scene() {
        return first(Conclusion.DiedAt.class, any -> true);
    }

    /** Where the killer stood, if that is known. */
    public Optional<PlaceId> stand() {
        return holding(Assumption.INSIDE).isPresent()
                ? scene().map(step -> step.conclusion().place())
                : Lists.first(noted(Traces.Traced.class), any -> true)
                        .map(entry -> entry.claim().place());
    }

    /** What shows that the victim was killed for someone else, or was not, by whichever assumption speaks of it. */
    public Optional<Supposed> mistaken(boolean was) {
        return was
                ? fallen(Assumption.MEANT).or(() -> holding(Assumption.ESCAPED))
                : holding(Assumption.MEANT).or(() -> fallen(Assumption.ESCAPED));
    }
}
