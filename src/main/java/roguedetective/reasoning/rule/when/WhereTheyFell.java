package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Traces;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** What the victim fell in says where. */
final class WhereTheyFell implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Traces.FellIn> fell : slate.noted(Traces.FellIn.class)) {
            for (Cited<Traces.Soils> soils : slate.noted(Traces.Soils.class)) {
                if (soils.claim().stain().equals(fell.claim().stain())) {
                    slate.draw(new Conclusion.DiedAt(soils.claim().place()), this, fell, soils);
                }
            }
        }
    }
}
