package roguedetective.classic.advice;

import java.util.List;
import java.util.function.Predicate;
import roguedetective.casefile.Brief;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Handbook;
import roguedetective.casefile.Knowledge;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.classic.solver.Contradictions;
import roguedetective.classic.solver.Explanation;
import roguedetective.classic.solver.Proof;
import roguedetective.classic.solver.Solver;
import roguedetective.content.Assets;
import roguedetective.content.Slots;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Topic;
import roguedetective.grid.Lists;
import roguedetective.village.Village;

/** Says what to try next in the guided case. It goes by what the detective knows, like everything else. */
record Coach(Brief brief, Solver solver, Assets assets) {
    Handbook.Lesson next(Knowledge known) {
        Village village = brief.village();
        Slots slots = Slots.of("doctor", village.doctor());
        List<Entry> entries = known.casebook().entries();
        if (!known.hasSearched(brief.body())) {
            return new Handbook.Lesson(known.at().stepsTo(brief.body()) > 2 ? "walk" : "search", slots);
        }
        if (!known.hasAsked(village.doctor().id(), Topic.General.VICTIM)) {
            return new Handbook.Lesson("ask", slots);
        }
        List<Contradiction> lies = Contradictions.among(entries, village);
        if (!lies.isEmpty()) {
            Contradiction lie = lies.get(0);
            return new Handbook.Lesson(
                    "lie",
                    slots.and("who", village.person(lie.speaker()))
                            .and("claim", lie.claim().number())
                            .and("number", lie.evidence().number()));
        }
        return solver.prove(entries)
                .filter(proof -> Lists.any(entries, Entry::heldBack))
                .map(proof -> accusing(proof, slots))
                .orElseGet(() -> new Handbook.Lesson("leads", slots));
    }

    private Handbook.Lesson accusing(Proof proof, Slots slots) {
        List<Entry> cited = proof.accusation().cited();
        Explanation explanation = new Explanation(brief.village(), assets);
        String why = String.join(
                " ",
                Lists.map(
                        Lists.where(proof.steps(), step -> !step.entries().isEmpty()),
                        step -> "[" + numbers(step.entries(), bearing -> true) + "] " + explanation.conclusion(step)));
        return new Handbook.Lesson(
                "accuse",
                slots.and("means", numbers(cited, Bearing::showsMeans))
                        .and("motive", numbers(cited, bearing -> bearing == Bearing.MOTIVE))
                        .and("rest", numbers(cited, bearing -> !bearing.showsMeans() && bearing != Bearing.MOTIVE))
                        .and("why", why));
    }

    private static String numbers(List<Entry> entries, Predicate<Bearing> fits) {
        return String.join(
                ", ",
                Lists.map(
                        Lists.where(entries, entry -> fits.test(ClassicFact.bearing(entry))),
                        entry -> Integer.toString(entry.number())));
    }
}
