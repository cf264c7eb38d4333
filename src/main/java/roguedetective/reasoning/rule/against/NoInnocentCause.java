package roguedetective.reasoning.rule.against;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Upset;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A cause cannot account for a thing that was in order after it, or out of order before it. */
final class NoInnocentCause implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Upset.Amiss> amiss : slate.noted(Upset.Amiss.class)) {
            slate.holding(amiss.claim().doubted())
                    .ifPresent(held -> cause(amiss, slate).ifPresent(cause -> {
                        for (Cited<Upset.Eyed> eyed : slate.noted(Upset.Eyed.class)) {
                            slate.time(eyed)
                                    .filter(time -> eyed.claim()
                                                    .thing()
                                                    .equals(amiss.claim().thing())
                                            && (eyed.claim().amiss()
                                                    ? time.quarter() < cause.quarter()
                                                    : time.quarter() > cause.quarter()))
                                    .ifPresent(time -> slate.draw(
                                            new Conclusion.Absurd(),
                                            this,
                                            Claim.both(cause.from(), time.from()),
                                            held));
                        }
                    }));
        }
    }

    private static Optional<Slate.Timed> cause(Cited<Upset.Amiss> amiss, Slate slate) {
        return amiss.claim()
                .times()
                .map(span -> new Slate.Timed(span.from(), List.of(amiss)))
                .or(() -> Lists.first(
                                slate.noted(Upset.Blamed.class),
                                blamed -> blamed.claim()
                                        .cause()
                                        .equals(amiss.claim().cause()))
                        .map(blamed -> new Slate.Timed(blamed.claim().span().from(), List.of(amiss, blamed))));
    }
}
