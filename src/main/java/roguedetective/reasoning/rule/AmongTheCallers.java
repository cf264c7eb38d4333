package roguedetective.reasoning.rule;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Puts names to a count of callers. Whoever tells of what they saw at a place was there to see it. */
final class AmongTheCallers implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        for (Cited<Whereabouts.Callers> entry : slate.noted(Whereabouts.Callers.class)) {
            Count count = new Count(entry.claim().place(), entry.claim().span(), slate, this);
            count.placed();
            count.slips();
            count.visitors();
        }
    }

    private record Count(PlaceId place, Span span, Slate slate, Rule rule) {
        void placed() {
            for (Derived<Conclusion.Present> step : slate.all(Conclusion.Present.class)) {
                Conclusion.Present there = step.conclusion();
                if (there.place().equals(place) && overlaps(there.span())) {
                    came(Optional.of(there.who()), List.of(step));
                }
            }
            for (Derived<Conclusion.Visit> step : slate.all(Conclusion.Visit.class)) {
                Conclusion.Visit visit = step.conclusion();
                if (visit.place().equals(place) && covers(visit.span())) {
                    slate.first(Conclusion.Played.class, played -> played.part() == visit.part())
                            .ifPresent(played ->
                                    came(Optional.of(played.conclusion().who()), List.of(step, played)));
                }
            }
        }

        void slips() {

            for (Cited<Timing.Fleeting> sight : slate.noted(Timing.Fleeting.class)) {
                for (Cited<Whereabouts.Spotted> slip : slate.noted(Whereabouts.Spotted.class)) {
                    if (slip.claim().thing().equals(sight.claim().thing())
                            && sight.claim().place().equals(place)
                            && covers(sight.claim().span())) {
                        came(slip.by(), List.of(slip, sight));
                    }
                }
            }
        }

        void visitors() {
            slate.noted(Timing.Passed.class).forEach(this::visitor);
            slate.noted(Timing.Sampled.class).forEach(this::visitor);
            slate.noted(Timing.Hidden.class).forEach(this::visitor);
            slate.noted(Upset.Eyed.class).forEach(this::visitor);
            for (Cited<Traces.Prints> prints : slate.noted(Traces.Prints.class)) {
                for (Cited<Timing.Happened> smoothed : slate.noted(Timing.Happened.class)) {
                    if (prints.claim().place().equals(place)
                            && smoothed.claim().event().equals(prints.claim().ground())) {
                        timed(smoothed).ifPresent(when -> came(smoothed.by(), Claim.both(when, List.of(prints))));
                    }
                }
            }
        }

        private <C extends Claim & Claim.Momentary> void visitor(Cited<C> entry) {
            timed(entry)
                    .filter(when -> entry.claim().places().contains(place))
                    .ifPresent(when -> came(entry.by(), when));
        }

        private <C extends Claim & Claim.Momentary> Optional<List<Grounds>> timed(Cited<C> entry) {
            return slate.time(entry)
                    .filter(time -> span.contains(time.quarter()))
                    .map(Slate.Timed::from);
        }

        private boolean overlaps(Span other) {
            return span.quarters().overlaps(other.quarters());
        }

        private boolean covers(Span other) {
            return span.quarters().containsAll(other.quarters());
        }

        private void came(Optional<PersonId> who, List<Grounds> from) {
            who.ifPresent(caller -> slate.draw(new Conclusion.Came(caller, place, span), rule, from));
        }
    }
}
