package roguedetective.reasoning.rule;

import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Assumption;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Puts people where a clock, a companion or a barred road says that they were, for as long as that is believed. */
final class TakenOnTrust implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Clocked> entry : slate.noted(Whereabouts.Clocked.class)) {
            place(slate, Assumption.CLOCK, entry, entry.by());
        }
        for (Cited<Whereabouts.Vouched> entry : slate.noted(Whereabouts.Vouched.class)) {
            place(slate, Assumption.PAIR, entry, entry.by());
        }
        for (Cited<Whereabouts.CutOff> entry : slate.noted(Whereabouts.CutOff.class)) {
            place(slate, Assumption.ROAD, entry, Optional.empty());
        }
    }

    private void place(Slate slate, Assumption assumption, Cited<?> entry, Optional<PersonId> companion) {
        Claim claim = entry.claim();
        Span span = claim.times().orElseThrow();
        slate.holding(assumption).ifPresent(held -> {
            for (PersonId who : Claim.both(claim.about(), companion.stream().toList())) {
                slate.draw(
                        who.equals(slate.victim())
                                ? new Conclusion.Bound(Conclusion.Limit.DIED_FROM, span.to() + 1)
                                : new Conclusion.Present(who, claim.places().get(0), span),
                        this,
                        entry,
                        held);
            }
        });
    }
}
