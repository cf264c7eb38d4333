package roguedetective.reasoning.rule.against;

import roguedetective.grid.Lists;
import roguedetective.reasoning.Absence;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.reasoning.Supposed;

/** Nobody was at a place that something else keeps them from. */
final class TwoPlacesAtOnce implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
            Conclusion.Present present = step.conclusion();
            // Plain testimony is true, so only what was assumed can be in two places.
            if (Lists.any(step.from(), Supposed.class::isInstance)) {
                Lists.first(
                                Absence.of(present.who(), present.place(), slate),
                                absence -> absence.quarters()
                                        .overlaps(present.span().quarters()))
                        .ifPresent(absence -> slate.draw(new Conclusion.Absurd(), this, step, absence.step()));
            }
        }
    }
}
