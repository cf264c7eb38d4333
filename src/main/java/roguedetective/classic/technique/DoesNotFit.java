package roguedetective.classic.technique;

import java.util.ArrayList;
import java.util.List;
import roguedetective.classic.fact.Bearing;
import roguedetective.classic.fact.ClassicFact;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Quarters;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Trait;

/**
 * Rules out those who do not fit a description of the killer: a trace on the body, or a figure at
 * the scene, who is the killer if the murder was done just then.
 */
final class DoesNotFit implements Deduction {
    private record Description(Entry entry, List<Trait> traits, Quarters quarters, String key) {}

    private final int descriptions;

    /** Uses at most this many descriptions, the most telling first. */
    DoesNotFit(int descriptions) {
        this.descriptions = descriptions;
    }

    @Override
    public void apply(Reasoning reasoning) {
        List<Description> unused = new ArrayList<>();
        for (Entry entry : reasoning.believed) {
            ClassicFact fact = ClassicFact.of(entry.fact());
            if (fact.bearing() == Bearing.TRACE) {
                unused.add(new Description(entry, fact.traits(), Quarters.ALL, "trace"));
            } else if (fact.bearing() == Bearing.FIGURE && fact.places().get(0).equals(reasoning.scene)) {
                unused.add(new Description(
                        entry, fact.traits(), fact.when().orElseThrow().quarters(), "figure"));
            }
        }
        for (int used = 0; used < descriptions && !unused.isEmpty(); used++) {
            Description best = Lists.least(
                    unused,
                    each -> -Lists.where(
                                    misfits(reasoning, each),
                                    person -> each.quarters.containsAll(reasoning.chances(person)))
                            .size());
            unused.removeIf(each -> each.entry.number() == best.entry.number());
            reasoning.ruleOut(misfits(reasoning, best), best.quarters, best.key, List.of(best.entry));
        }
    }

    private static List<PersonId> misfits(Reasoning reasoning, Description description) {
        return Lists.where(
                reasoning.remaining(),
                person -> !reasoning.village.person(person).traits().containsAll(description.traits));
    }
}
