package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Whoever the animal went for was none of its friends. */
final class BarkedAtAStranger implements Rule {
    @Override
    public void apply(Slate slate) {
        for (Cited<Ways.Guard> guard : slate.noted(Ways.Guard.class)) {
            slate.noted(Ways.Din.class).forEach(din -> timed(guard, din, slate));
            for (Cited<Ways.Barked> barked : slate.noted(Ways.Barked.class)) {
                if (barked.claim().animal().equals(guard.claim().animal())) {
                    for (PersonId who : guard.claim().about()) {
                        slate.draw(new Conclusion.DidNot(barked.claim().part(), who), this, guard, barked);
                    }
                }
            }
        }
    }

    /** Nobody saw whom it went for, but it was just when a figure was seen to come. */
    private void timed(Cited<Ways.Guard> guard, Cited<Ways.Din> din, Slate slate) {
        slate.time(din)
                .filter(any -> din.claim().animal().equals(guard.claim().animal()))
                .ifPresent(time -> {
                    for (Cited<Whereabouts.Glimpse> seen : slate.noted(Whereabouts.Glimpse.class)) {
                        if (seen.claim().place().equals(guard.claim().place())
                                && seen.claim().span().equals(Span.at(time.quarter()))) {
                            guard.claim()
                                    .about()
                                    .forEach(who -> slate.draw(
                                            new Conclusion.DidNot(seen.claim().part(), who),
                                            this,
                                            Claim.both(List.of(guard), time.from()),
                                            seen));
                        }
                    }
                });
    }
}
