package roguedetective.reasoning.rule;

import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Fieldnotes;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Someone who was at one end of a long walk was not at the other just before, or just after. */
final class TooFar implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Fieldnotes.Paced> paced : slate.noted(Fieldnotes.Paced.class)) {
            Fieldnotes.Paced route = paced.claim();
            int lost = route.quartersLost();
            for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
                Conclusion.Present there = step.conclusion();
                if (lost > 0 && route.places().contains(there.place())) {
                    Span around = new Span(
                            Math.max(0, there.span().from() - lost),
                            Math.min(slate.evening().to(), there.span().to() + lost));
                    slate.draw(
                            new Conclusion.Absent(
                                    there.who(),
                                    there.place().equals(route.from()) ? route.to() : route.from(),
                                    around.quarters()),
                            this,
                            paced,
                            step);
                }
            }
        }
    }
}
