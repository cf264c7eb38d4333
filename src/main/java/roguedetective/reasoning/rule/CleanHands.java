package roguedetective.reasoning.rule;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Traces;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Someone who has not the stain of a thing, once it has been used, did not use it. */
final class CleanHands implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Traces.Taints> taints : slate.noted(Traces.Taints.class)) {
            slate.first(
                            Conclusion.Uses.class,
                            uses -> uses.thing().equals(taints.claim().thing()))
                    .ifPresent(uses -> {
                        for (Cited<Traces.Marked> marked : slate.noted(Traces.Marked.class)) {
                            if (marked.claim().stain().equals(taints.claim().stain())) {
                                clear(slate, uses, taints, marked);
                            }
                        }
                    });
        }
    }

    private void clear(Slate slate, Derived<Conclusion.Uses> uses, Grounds taints, Cited<Traces.Marked> marked) {
        Part part = uses.conclusion().part();
        slate.time(marked).flatMap(time -> over(slate, part, time.quarter())).ifPresent(over -> {
            for (PersonId who : marked.claim().clean()) {
                slate.draw(new Conclusion.DidNot(part, who), this, over, uses, taints, marked);
            }
        });
    }

    /** What shows that the part had been played by then. */
    private static Optional<List<Grounds>> over(Slate slate, Part part, int quarter) {
        if (quarter == slate.evening().to()) {
            return Optional.of(List.of());
        }
        Part timed =
                part == Part.LAYER || (part == Part.BLOW && slate.has(new Conclusion.Guilty(part))) ? Part.DEED : part;
        return slate.first(
                        Conclusion.Visit.class,
                        visit -> visit.part() == timed && visit.span().to() <= quarter)
                .map(List::of);
    }
}
