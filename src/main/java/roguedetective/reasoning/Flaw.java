package roguedetective.reasoning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/**
 * Something that cannot be true if someone's story is.
 *
 * @param story the number of the story's entry
 * @param entries the numbers of the entries that between them break it
 */
public record Flaw(PersonId liar, int story, Set<Integer> entries) {
    /** Every one that the slate shows. */
    public static List<Flaw> on(Slate slate) {
        List<Flaw> flaws = new ArrayList<>();
        for (Cited<Whereabouts.Story> story : slate.noted(Whereabouts.Story.class)) {
            PersonId who = story.by().orElseThrow();
            List<Whereabouts.Leg> legs = story.claim().legs();
            for (Whereabouts.Leg leg : legs) {
                for (Absence absence : Absence.of(who, leg.place(), slate)) {
                    if (absence.quarters().overlaps(leg.span().quarters())) {
                        flaws.add(new Flaw(who, story.number(), absence.step().entries()));
                    }
                }
            }
            for (Cited<Traces.Soils> soils : slate.noted(Traces.Soils.class)) {
                for (Cited<Traces.Marked> marked : slate.noted(Traces.Marked.class)) {
                    if (marked.claim().stain().equals(soils.claim().stain())
                            && marked.claim().stained().contains(who)
                            && !Lists.any(
                                    legs,
                                    leg -> leg.place().equals(soils.claim().place()))) {
                        flaws.add(new Flaw(who, story.number(), Derived.entriesUnder(List.of(soils, marked))));
                    }
                }
            }
        }
        return flaws;
    }
}
