package roguedetective.classic.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import roguedetective.casefile.truth.Original;
import roguedetective.classic.solver.Proof;
import roguedetective.classic.solver.Solver;
import roguedetective.classic.solver.Syllabus;
import roguedetective.classic.stored.StoredMystery;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.evidence.Entry;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** A classic case as it was dealt. */
public record ClassicOriginal(String dealer, Mystery mystery, Assets assets) implements Original {
    @Override
    public Record stored() {
        return StoredMystery.of(mystery);
    }

    @Override
    public Map<String, Object> revealed() {
        return Revelation.of(mystery, assets);
    }

    @Override
    public Appraisal appraise(List<Entry> asLearned) {
        PersonId killer = mystery.crime().killer();
        Optional<Proof> proof = mystery.solver()
                .prove(mystery.everyEntry())
                .filter(found -> found.accusation().accused().equals(killer));
        Solver lower = new Solver(mystery.village(), mystery.crime().bodyFound(), Syllabus.below(mystery.rank()));
        Shortcuts shortcuts = new Shortcuts(mystery);
        return new Appraisal(
                proof.isPresent(),
                !lower.reason(mystery.everyEntry()).leavesOnly(killer),
                mystery.crime().plot(),
                Lists.map(proof.map(Proof::techniques).orElse(List.of()), English::key),
                proof.map(found -> found.accusation().cited().size()).orElse(0),
                shortcuts.chances(asLearned),
                shortcuts.tells());
    }
}
