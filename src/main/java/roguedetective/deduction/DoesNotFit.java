package roguedetective.deduction;

import java.util.ArrayList;
import java.util.List;
import roguedetective.evidence.Entry;
import roguedetective.evidence.Finding;
import roguedetective.evidence.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;
import roguedetective.village.Trait;

/**
 * Rules out those who do not fit a description of the killer: a trace on the body, or a figure at
 * the scene, who is the killer if the murder was done just then.
 */
final class DoesNotFit implements Deduction {
    private record Description(Entry entry, List<Trait> traits, int quarters, String key) {}

    private final int descriptions;

    /** Uses at most this many descriptions, the most telling first. */
    DoesNotFit(int descriptions) {
        this.descriptions = descriptions;
    }

    @Override
    public void apply(Reasoning reasoning) {
        List<Description> unused = new ArrayList<>();
        for (Entry entry : reasoning.believed) {
            if (entry.fact() instanceof Finding.Trace trace) {
                unused.add(new Description(entry, List.of(trace.trait()), -1, "trace"));
            } else if (entry.fact() instanceof Testimony.Glimpse glimpse
                    && glimpse.place().equals(reasoning.scene)) {
                unused.add(
                        new Description(entry, glimpse.traits(), glimpse.span().bits(), "figure"));
            }
        }
        for (int used = 0; used < descriptions && !unused.isEmpty(); used++) {
            Description best = Lists.least(
                    unused,
                    each -> -Lists.where(
                                    misfits(reasoning, each),
                                    person -> (reasoning.chances(person) & ~each.quarters) == 0)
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
