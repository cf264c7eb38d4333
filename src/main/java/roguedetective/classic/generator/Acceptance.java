package roguedetective.classic.generator;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.ClassicHours;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.classic.solver.Accusation;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.technique.Technique;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** What a draft must meet to be dealt. */
final class Acceptance {
    /** Two fewer than the court allows, so that a player who cites a little too much is not shut out. */
    private static final int LONGEST_PROOF = Accusation.MAX_CITED - 2;

    private final Draft draft;
    private final Rank rank;
    private final PersonId killer;

    Acceptance(Draft draft) {
        this.draft = draft;
        rank = draft.premise.rank();
        killer = draft.killer.id();
    }

    /** The killer included. */
    static int leastLiars(Rank rank) {
        return switch (rank) {
            case CONSTABLE -> 1;
            case SERGEANT -> 3;
            case INSPECTOR, SUPERINTENDENT -> 4;
        };
    }

    /** Nobody walks in on the murder, over the body, or past the killer while the body is being moved. */
    boolean isUndisturbed() {
        Murder murder = draft.murder;
        Quarters afterwards = draft.around(draft.premise.plot().waits(), ClassicHours.QUARTERS)
                .quarters();
        boolean seenMoving = murder.isMoved()
                && Lists.any(
                        draft.innocents(),
                        person -> draft.isLookingAt(person, murder.body().id(), murder.quarter() + 1));
        Quarters hiding = draft.around(-1, murder.isMoved() ? 2 : 1).quarters();
        return draft.isEmpty(murder.scene().id(), afterwards, killer)
                && draft.isEmpty(murder.body().id(), afterwards, killer)
                && !seenMoving
                && !Lists.any(draft.liars, this::isIntrudedOn)
                && draft.isEmpty(
                        murder.hide().id(),
                        murder.isByTunnel() ? draft.around(2, 2).quarters() : hiding,
                        killer)
                && !Lists.any(draft.liars, liar -> draft.falseQuarters(liar).isEmpty())
                && draft.liars.size() >= leastLiars(rank);
    }

    /** A passer-by may blunder on a secret errand, but nobody stays to watch one. */
    private boolean isIntrudedOn(Liar liar) {
        Quarters trip = liar.who().equals(killer)
                ? Quarters.NONE
                : draft.of(liar.who()).quartersAt(liar.place()).and(draft.falseQuarters(liar));
        return Lists.any(
                draft.village.suspects(),
                other -> !other.id().equals(liar.who())
                        && !other.id().equals(liar.partner())
                        && draft.of(other).quartersAt(liar.place()).and(trip).count() > 1);
    }

    boolean areMetBy(List<Clue> clues) {
        Set<Technique> all = Syllabus.upTo(rank);
        List<Entry> entries = Clue.entries(clues);
        List<Entry> forthcoming = Clue.entries(Discovery.forthcoming(clues));
        if (!solves(forthcoming, all) || solves(entries, Syllabus.below(rank))) {
            return false;
        }
        for (Technique twist : draft.premise.twists()) {
            Set<Technique> others = EnumSet.copyOf(all);
            others.remove(twist);
            if (twist == Technique.TRAIT) {
                others.remove(Technique.JOINED_DESCRIPTIONS);
            }
            if (solves(entries, others)) {
                return false;
            }
        }
        if (!needsTheEvening(entries)
                || givesTheKillerAway(entries)
                || (rank != Rank.CONSTABLE
                        && (unaccounted(entries) < 2
                                || standsOutAsALiar(entries)
                                || (isMostTalkedOf(entries) && draft.dice.percent(60))))) {
            return false;
        }
        return solver(all)
                .prove(forthcoming)
                .map(proof -> proof.accusation().cited().size())
                .filter(cited -> cited >= shortestProof() && cited <= LONGEST_PROOF)
                .isPresent();
    }

    private int shortestProof() {
        return switch (rank) {
            case CONSTABLE, SERGEANT -> 6;
            case INSPECTOR -> 7;
            case SUPERINTENDENT -> 8;
        };
    }

    /** Others must lie about the time of death too, and the killer must not too often be the liar with the least to add. */
    private boolean standsOutAsALiar(List<Entry> entries) {
        int[] added = new int[draft.village.suspects().size()];
        for (Entry entry : entries) {
            if (entry.heldBack()) {
                entry.fact().speaker().ifPresent(witness -> added[witness.index()]++);
            }
        }
        return (draft.dice.percent(90)
                        && !Lists.any(
                                draft.liars,
                                liar -> !liar.who().equals(killer)
                                        && added[liar.who().index()] <= added[killer.index()]))
                || Lists.where(draft.liars, liar -> draft.falseQuarters(liar).contains(draft.murder.quarter()))
                                .size()
                        < 3;
    }

    /** The things alone, with no word from anyone, must leave the question open. */
    private boolean needsTheEvening(List<Entry> entries) {
        return !solves(Lists.where(entries, entry -> entry.fact().speaker().isEmpty()), Syllabus.soundAt(rank));
    }

    /** No one description fits the killer alone, and nobody sees the killer's face where the weapon is found. */
    private boolean givesTheKillerAway(List<Entry> entries) {
        return Lists.any(
                        Noted.facts(entries, Testimony.Glimpse.class),
                        glimpse -> !draft.isClearOfTheCrime(draft.village.place(glimpse.place()))
                                && glimpse.fitsOnlyOne(draft.village))
                || Lists.any(
                        Noted.facts(entries, Testimony.Sighting.class),
                        seen -> !draft.murder.isByTunnel()
                                && seen.place().equals(draft.murder.hide().id())
                                && seen.about().contains(killer)
                                && seen.span().to() > draft.murder.quarter());
    }

    private boolean isMostTalkedOf(List<Entry> entries) {
        int[] mentions = new int[draft.village.people().size()];
        for (Testimony told : Noted.facts(entries, Testimony.class)) {
            told.about().forEach(person -> mentions[person.index()]++);
        }
        return !Lists.any(draft.innocents(), person -> mentions[person.id().index()] > mentions[killer.index()]);
    }

    /** Innocents whom no witness places at the time of death. */
    private int unaccounted(List<Entry> entries) {
        List<Testimony.Sighting> then = Lists.where(
                Noted.facts(entries, Testimony.Sighting.class),
                seen -> seen.span().contains(draft.murder.quarter()));
        return Lists.where(draft.innocents(), person -> !Lists.any(then, seen -> seen.locates(person.id())))
                .size();
    }

    private boolean solves(List<Entry> entries, Set<Technique> techniques) {
        return solver(techniques).reason(entries).leavesOnly(killer);
    }

    private Solver solver(Set<Technique> techniques) {
        return new Solver(draft.village, draft.murder.body().id(), techniques);
    }
}
