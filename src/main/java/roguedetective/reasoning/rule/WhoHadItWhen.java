package roguedetective.reasoning.rule;

import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Part;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** Whoever used a thing was there to take it when it went, and to hide it before it was seen hidden. */
final class WhoHadItWhen implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Timing.Hidden> hidden : slate.noted(Timing.Hidden.class)) {
            slate.time(hidden)
                    .ifPresent(time -> slate.draw(
                            new Conclusion.Visit(Part.BLOW, hidden.claim().place(), new Span(0, time.quarter()), false),
                            this,
                            time.from()));
        }
        for (Cited<Whereabouts.Vanished> entry : slate.noted(Whereabouts.Vanished.class)) {
            Whereabouts.Vanished gone = entry.claim();
            slate.first(Conclusion.Uses.class, uses -> uses.thing().equals(gone.thing()))
                    .ifPresent(uses -> slate.draw(
                            new Conclusion.Visit(uses.conclusion().part(), gone.place(), gone.span(), false),
                            this,
                            uses,
                            entry));
        }
    }
}
