package roguedetective.scheme.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import roguedetective.evidence.Matter;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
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

/** Adds the entries that are outside the proof. Each prop comes whole, so that a red herring can be run to earth. */
record Padding(Manuscript script, Puzzle puzzle, Dice dice) {
    private static final int ANECDOTES = 2;
    private static final int CHATTY = 60;

    /** If the victim's shoes were silent only when they would tell too much, the silence would tell. */
    private static final int SHOD = 50;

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
                    entry -> explains(entry.claim())
                            && mentioned.contains(entry.claim().things().get(0)))));
        }
        return added;
    }

    /** Whether it says what its first thing is, or what became of it. */
    private static boolean explains(Claim claim) {
        return claim instanceof Timing.Happened
                || claim instanceof Timing.Habit
                || claim instanceof Timing.Fleeting
                || claim instanceof Timing.Passing
                || claim instanceof Timing.Kept
                || claim instanceof Timing.Sampled
                || claim instanceof Timing.Upshot
                || claim instanceof Timing.Unspent
                || claim instanceof Traces.Soils
                || claim instanceof Traces.Taints
                || claim instanceof Traces.Prints
                || claim instanceof Traces.Used
                || claim instanceof Ways.Guard
                || claim instanceof Ways.Swap
                || claim instanceof Ways.Had
                || claim instanceof Ways.Remarked
                || claim instanceof Ways.Plain
                || claim instanceof Ways.Privy
                || claim instanceof Whereabouts.Passer
                || claim instanceof Upset;
    }

    /** Up to so many entries in all, trying each addition and taking it back if the case is the worse for it. */
    void pad(int most, BooleanSupplier isSound) {
        for (List<Cited<?>> group : groups()) {
            if (script.size() < most) {
                List<Cited<?>> added = script.keep(group);
                added.addAll(complete());
                if (!added.isEmpty() && (script.size() > most || !isSound.getAsBoolean())) {
                    script.drop(added);
                }
            }
        }
    }

    /** First what makes a true assumption look shaky, and then what makes one person look like another. */
    private List<List<Cited<?>>> groups() {
        List<Cited<?>> spare = dice.shuffled(Lists.where(script.all(), entry -> !script.isKept(entry)));
        List<List<Cited<?>>> doubts = new ArrayList<>();
        List<List<Cited<?>>> people = new ArrayList<>();
        Slate assumed = puzzle.believed(Lists.where(script.kept(), puzzle.given()));
        Set<Thing> begun = new HashSet<>();
        Set<Thing> spoken = new HashSet<>();
        List<Thing> shown = Lists.map(
                Lists.where(script.kept(), entry -> entry.claim() instanceof Ways.Shows),
                entry -> entry.claim().things().get(0));
        script.kept()
                .forEach(entry -> begun.addAll(
                        entry.claim() instanceof Traces.Marked || entry.claim() instanceof Ways.Quiet
                                ? entry.claim().things()
                                : List.of()));
        for (Cited<?> entry : spare) {
            Claim claim = entry.claim();
            if (claim instanceof Ways.Shows shows) {
                // What settles it is whether the one whom Dunn names has the knack.
                Optional<PersonId> named = assumed.playerOf(shows.part());
                doubts.add(Claim.both(
                        List.of(entry),
                        Lists.where(
                                spare,
                                other -> other.claim() instanceof Ways.Able able
                                        && able.knack().equals(shows.knack())
                                        && named.filter(able.about()::contains).isPresent())));
                people.add(
                        0,
                        begun.add(shows.knack())
                                ? Claim.both(List.of(entry), anecdotes(shows.knack(), spare))
                                : List.of());
            } else if (claim instanceof Timing
                    || (claim instanceof Traces.Boots && dice.percent(SHOD))
                    || claim instanceof Traces.FellIn
                    || claim instanceof Whereabouts.Callers
                    || claim instanceof Ways.Swap
                    || claim instanceof Upset.Amiss
                    || claim instanceof Ways.Din
                    || claim instanceof Ways.Barked) {
                // An event or a sight is of no interest until someone speaks of it.
                doubts.add(
                        claim instanceof Upset.Amiss || claim instanceof Whereabouts.Callers ? 0 : doubts.size(),
                        claim instanceof Timing.Happened
                                        || claim instanceof Timing.Fleeting
                                        || claim instanceof Timing.Passing
                                ? List.of()
                                : List.of(entry));
            } else if (claim instanceof Whereabouts.Unnoticed && isAboutTheirAlibi(entry)) {
                doubts.add(0, List.of(entry));
            } else if (claim instanceof Ways.Able able && shown.contains(able.knack()) && begun.add(able.knack())) {
                people.add(anecdotes(able.knack(), spare));
            } else if ((claim instanceof Traces.Marked || claim instanceof Ways.Quiet)
                    && begun.add(claim.things().get(0))) {
                people.add(List.of(entry));
            } else if (claim instanceof Whereabouts.Spotted slip && spoken.isEmpty() && spoken.add(slip.thing())) {
                people.add(0, List.of(entry));
            } else if (claim instanceof Ways.Remarked
                    || (claim instanceof Ways.Had had && had.about().size() > 1)) {
                people.add(0, List.of(entry));
            } else if (claim instanceof Whereabouts.Vanished || claim instanceof Whereabouts.Passer) {
                people.add(List.of(entry));
            }
        }
        for (PersonId who : script.kept().stream()
                .filter(entry -> entry.claim().matter() == Matter.ACCOUNT)
                .flatMap(entry -> entry.by().stream())
                .toList()) {
            // Anyone who has been in company has someone to mention, whether or not it matters.
            Predicate<Cited<?>> sighting = entry ->
                    entry.claim().matter() == Matter.MEETING && entry.by().equals(Optional.of(who));
            Lists.first(spare, sighting)
                    .filter(any -> !Lists.any(script.kept(), sighting) && dice.percent(CHATTY))
                    .ifPresent(entry -> people.add(dice.below(people.size() + 1), List.of(entry)));
        }
        List<List<Cited<?>>> order = new ArrayList<>();
        for (int turn = 0; turn < Math.max(doubts.size(), people.size()); turn++) {
            order.addAll(doubts.subList(Math.min(turn, doubts.size()), Math.min(turn + 1, doubts.size())));
            order.addAll(people.subList(Math.min(turn, people.size()), Math.min(turn + 1, people.size())));
        }
        return order;
    }

    /** Of those who have been talked about least. */
    private List<Cited<?>> anecdotes(Thing knack, List<Cited<?>> spare) {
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
                sight -> (sight.claim() instanceof Timing.Fleeting || sight.claim() instanceof Timing.Passing)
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
