package roguedetective.deduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Phrases;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** A nudge in three steps: where to look, which entries to compare, and what follows. The key tells hints apart. */
public record Hint(String key, List<String> steps) {
    /** Every hint that the player's own entries support, the most pressing first. */
    public static List<Hint> from(List<Entry> entries, Village village, Solver solver, Assets assets) {
        Phrases words = assets.phrases("court");
        Explanation explanation = new Explanation(village, assets);
        Optional<Proof> proof = solver.prove(entries);
        List<Hint> hints = new ArrayList<>();
        Set<PersonId> liars = new HashSet<>();
        for (Contradiction lie : Contradiction.among(entries, village)) {
            if (liars.add(lie.speaker())) {
                Slots slots = Slots.of("who", village.person(lie.speaker()))
                        .and("entries", Explanation.numbers(List.of(lie.claim(), lie.evidence())))
                        .and("number", lie.evidence().number());
                hints.add(new Hint("lie " + lie.speaker().index(), Lists.map(words.all("hint.lie"), slots::fill)));
            }
        }
        for (Step step :
                proof.map(Proof::steps).orElseGet(() -> solver.reason(entries).steps())) {
            if (!step.entries().isEmpty()) {
                Slots slots = Slots.of("entries", Explanation.numbers(step.entries()));
                hints.add(new Hint(
                        step.key() + " " + Explanation.numbers(step.entries()),
                        List.of(
                                words.say("hint." + English.key(step.technique())),
                                words.say("hint.compare", slots),
                                explanation.conclusion(step))));
            }
        }
        proof.ifPresent(found -> {
            Accusation charge = found.accusation();
            Slots slots = Slots.of("who", village.person(charge.accused()))
                    .and("thing", charge.weapon())
                    .and("motive", charge.motive())
                    .and("entries", Explanation.numbers(charge.cited()));
            hints.add(new Hint("accuse " + charge.accused().index(), Lists.map(words.all("hint.accuse"), slots::fill)));
        });
        return hints;
    }
}
