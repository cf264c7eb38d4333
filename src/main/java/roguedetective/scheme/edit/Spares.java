package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.evidence.claim.Tidings;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Sorts what the case has not kept into groups that are worth adding, the best first. */
final class Spares {
    private static final int ANECDOTES = 2;
    private static final int INKLINGS = 3;

    /** They must not crowd out the groups that hide the killer's own slips. */
    private static final int INKLINGS_APART = 5;

    private static final int CHATTY = 60;

    /** If the victim's shoes were silent only when they would tell too much, the silence would tell. */
    private static final int SHOD = 50;

    private final Manuscript script;
    private final Dice dice;
    private final List<Cited<?>> spare;
    private final Slate assumed;

    /** What makes a true assumption look shaky. */
    private final List<List<Cited<?>>> doubts = new ArrayList<>();

    /** What makes one person look like another. */
    private final List<List<Cited<?>>> people = new ArrayList<>();

    /** The stains, animals and knacks that have been said of someone already. */
    private final Set<Thing> begun = new HashSet<>();

    private boolean slipped;

    private Spares(Manuscript script, Puzzle puzzle, Dice dice) {
        this.script = script;
        this.dice = dice;
        spare = dice.shuffled(Lists.where(script.all(), entry -> !script.isKept(entry)));
        assumed = puzzle.believed(Lists.where(script.kept(), puzzle.given()));
        Lists.where(script.kept(), entry -> sortsPeople(entry.claim()))
                .forEach(entry -> begun.addAll(entry.claim().things()));
    }

    /** Those about the theory and those about people take turns. */
    static List<List<Cited<?>>> inOrder(Manuscript script, Puzzle puzzle, Dice dice) {
        Spares spares = new Spares(script, puzzle, dice);
        spares.spare.forEach(spares::sort);
        spares.addSightings();
        List<List<Cited<?>>> order = new ArrayList<>();
        for (int turn = 0; turn < Math.max(spares.doubts.size(), spares.people.size()); turn++) {
            spares.doubts.stream().skip(turn).findFirst().ifPresent(order::add);
            spares.people.stream().skip(turn).findFirst().ifPresent(order::add);
        }
        List<List<Cited<?>>> inklings = spares.inklings();
        for (int turn = 0; turn < inklings.size(); turn++) {
            order.add(Math.min(order.size(), turn * INKLINGS_APART), inklings.get(turn));
        }
        return order;
    }

    /** Some of what people did that shows who had heard the news, so that it is not told of the unknowing alone. */
    private List<List<Cited<?>>> inklings() {
        Predicate<Cited<?>> inkling = entry -> entry.claim() instanceof Tidings.Inkling;
        return spare.stream()
                .filter(inkling)
                .limit(Math.max(
                        0, INKLINGS - Lists.where(script.kept(), inkling).size()))
                .<List<Cited<?>>>map(List::of)
                .toList();
    }

    private void sort(Cited<?> entry) {
        Claim claim = entry.claim();
        if (claim instanceof Ways.Shows shows) {
            sortKnack(entry, shows);
        } else if (claim instanceof Timing.Happened || claim instanceof Timing.Sight) {
            // It is of no interest until someone speaks of it, and only gives the other list a turn.
            doubts.add(List.of());
        } else if (claim instanceof Upset.Amiss
                || claim instanceof Fieldnotes.Watched
                || claim instanceof Whereabouts.Callers
                || (claim instanceof Whereabouts.Unnoticed && isAboutTheirAlibi(entry))) {
            doubts.add(0, List.of(entry));
        } else if (bearsOnTheTheory(claim) || (claim instanceof Traces.Boots && dice.percent(SHOD))) {
            doubts.add(List.of(entry));
        } else {
            sortAmongPeople(entry);
        }
    }

    private static boolean bearsOnTheTheory(Claim claim) {
        return claim instanceof Timing
                || claim instanceof Traces.FellIn
                || claim instanceof Ways.Swap
                || claim instanceof Ways.Din
                || claim instanceof Ways.Barked;
    }

    private static boolean sortsPeople(Claim claim) {
        return claim instanceof Traces.Marked || claim instanceof Ways.Quiet;
    }

    /** What settles it is whether the one whom Dunn names has the knack. */
    private void sortKnack(Cited<?> entry, Ways.Shows shows) {
        Optional<PersonId> named = assumed.playerOf(shows.part());
        doubts.add(Claim.both(
                List.of(entry),
                Lists.where(
                        spare,
                        other -> other.claim() instanceof Ways.Able able
                                && able.knack().equals(shows.knack())
                                && named.filter(able.about()::contains).isPresent())));
        people.add(0, begun.add(shows.knack()) ? Claim.both(List.of(entry), anecdotes(shows.knack())) : List.of());
    }

    private void sortAmongPeople(Cited<?> entry) {
        Claim claim = entry.claim();
        if (claim instanceof Ways.Able able && isShown(able.knack()) && begun.add(able.knack())) {
            people.add(anecdotes(able.knack()));
        } else if (claim instanceof Whereabouts.Spotted && !slipped) {
            slipped = true;
            people.add(0, List.of(entry));
        } else if (claim instanceof Ways.Remarked
                || (claim instanceof Ways.Had had && had.about().size() > 1)) {
            people.add(0, List.of(entry));
        } else if (claim instanceof Whereabouts.Vanished
                || claim instanceof Whereabouts.Passer
                || (sortsPeople(claim) && begun.add(claim.things().get(0)))) {
            people.add(List.of(entry));
        }
    }

    private boolean isShown(Thing knack) {
        return Lists.any(
                script.kept(),
                entry -> entry.claim() instanceof Ways.Shows shows
                        && shows.knack().equals(knack));
    }

    /** Anyone who has been in company has someone to mention, whether or not it matters. */
    private void addSightings() {
        for (Cited<?> account :
                Lists.where(script.kept(), entry -> entry.claim().matter() == Matter.ACCOUNT)) {
            Predicate<Cited<?>> sighting = entry ->
                    entry.claim().matter() == Matter.MEETING && entry.by().equals(account.by());
            Lists.first(spare, sighting)
                    .filter(any -> !Lists.any(script.kept(), sighting) && dice.percent(CHATTY))
                    .ifPresent(entry -> people.add(dice.below(people.size() + 1), List.of(entry)));
        }
    }

    /** Of those who have been talked about least. */
    private List<Cited<?>> anecdotes(Thing knack) {
        List<Cited<?>> all = Lists.where(
                spare,
                entry -> entry.claim() instanceof Ways.Able able
                        && able.knack().equals(knack)
                        && able.about().size() == 1);
        all.sort(Comparator.comparingInt(entry -> Lists.where(
                        script.kept(),
                        other -> other.claim() instanceof Ways.Able
                                && other.claim().about().equals(entry.claim().about()))
                .size()));
        return all.subList(0, Math.min(ANECDOTES, all.size()));
    }

    /** Whether the sight that the speaker missed was at the place where the constable has them. */
    private boolean isAboutTheirAlibi(Cited<?> blank) {
        PersonId who = blank.by().orElseThrow();
        return Lists.any(
                script.all(),
                sight -> sight.claim() instanceof Timing.Sight
                        && sight.claim().things().equals(blank.claim().things())
                        && Lists.any(
                                script.kept(),
                                given -> (given.claim() instanceof Whereabouts.Vouched
                                                || given.claim() instanceof Whereabouts.CutOff
                                                || given.claim() instanceof Whereabouts.Clocked)
                                        && given.claim().about().contains(who)
                                        && given.claim()
                                                .places()
                                                .equals(sight.claim().places())));
    }
}
