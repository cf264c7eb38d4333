package roguedetective.classic.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Hint;
import roguedetective.casefile.HintId;
import roguedetective.classic.solver.Accusation;
import roguedetective.classic.solver.Contradictions;
import roguedetective.classic.solver.Explanation;
import roguedetective.classic.solver.Proof;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.technique.Inference;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** Nudges in three steps: where to look, which entries to compare, and what follows. */
final class ClassicHints {
    private final Village village;
    private final Solver solver;
    private final Phrases words;
    private final Explanation explanation;

    ClassicHints(Village village, Solver solver, Assets assets) {
        this.village = village;
        this.solver = solver;
        words = assets.phrases("court");
        explanation = new Explanation(village, assets);
    }

    List<Hint> from(List<Entry> entries) {
        List<Hint> hints = new ArrayList<>();
        Set<PersonId> liars = new HashSet<>();
        for (Contradiction lie : Contradictions.among(entries, village)) {
            if (liars.add(lie.speaker())) {
                hints.add(of(lie));
            }
        }
        Optional<Proof> proof = solver.prove(entries);
        for (Inference step :
                proof.map(Proof::steps).orElseGet(() -> solver.reason(entries).steps())) {
            if (!step.entries().isEmpty()) {
                hints.add(of(step));
            }
        }
        proof.ifPresent(found -> hints.add(of(found.accusation())));
        return hints;
    }

    private Hint of(Contradiction lie) {
        Slots slots = Slots.of("who", village.person(lie.speaker()))
                .and("entries", Explanation.numbers(List.of(lie.claim(), lie.evidence())))
                .and("number", lie.evidence().number());
        return new Hint(HintId.of("lie", lie.speaker().index()), Lists.map(words.all("hint.lie"), slots::fill), true);
    }

    private Hint of(Inference step) {
        return new Hint(
                new HintId(step.key(), Lists.map(step.entries(), Entry::number)),
                List.of(
                        words.say("hint." + English.key(step.technique())),
                        words.say("hint.compare", Slots.of("entries", Explanation.numbers(step.entries()))),
                        explanation.conclusion(step)),
                false);
    }

    private Hint of(Accusation charge) {
        Slots slots = Slots.of("who", village.person(charge.accused()))
                .and("thing", charge.weapon())
                .and("motive", charge.motive())
                .and("entries", Explanation.numbers(charge.cited()));
        return new Hint(
                HintId.of("accuse", charge.accused().index()), Lists.map(words.all("hint.accuse"), slots::fill), false);
    }
}
