package roguedetective.reasoning.rule.against;

import java.util.Collections;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Ways;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** An animal that has no friend among the suspects, and was quiet throughout, leaves nobody to have been there. */
final class NobodyCame implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Ways.Guard> guard : slate.noted(Ways.Guard.class)) {
            if (Collections.disjoint(guard.claim().about(), slate.suspects())) {
                for (Cited<Ways.Quiet> quiet : slate.noted(Ways.Quiet.class)) {
                    slate.first(
                                    Conclusion.Visit.class,
                                    visit -> visit.part() == Part.DEED
                                            && visit.place()
                                                    .equals(guard.claim().place())
                                            && quiet.claim()
                                                    .animal()
                                                    .equals(guard.claim().animal())
                                            && quiet.claim()
                                                    .span()
                                                    .quarters()
                                                    .containsAll(visit.span().quarters()))
                            .ifPresent(visit -> slate.draw(new Conclusion.Absurd(), this, guard, quiet, visit));
                }
            }
        }
    }
}
