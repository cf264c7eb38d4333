package roguedetective.reasoning.rule;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Span;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Ways;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Absence;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Grounds;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

/** Someone who passed unseen is named by a quirk, if all the others who have it were somewhere else. */
final class KnownByTheSound implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Passer> passer : slate.noted(Whereabouts.Passer.class)) {
            for (Cited<Ways.Had> had : slate.noted(Ways.Had.class)) {
                if (had.claim().thing().equals(passer.claim().quirk())) {
                    slate.time(passer).ifPresent(time -> name(passer.claim().place(), time, had, slate));
                }
            }
        }
    }

    private void name(PlaceId place, Slate.Timed time, Cited<Ways.Had> had, Slate slate) {
        Span then = Span.at(time.quarter());
        for (PersonId who : had.claim().about()) {
            List<Optional<List<Grounds>>> others = Lists.map(
                    Lists.where(had.claim().about(), other -> !other.equals(who)),
                    other -> Absence.covering(then, Absence.of(other, place, slate)));
            if (!Lists.any(others, Optional::isEmpty)) {
                List<Grounds> away = others.stream()
                        .flatMap(each -> each.orElseThrow().stream())
                        .toList();
                slate.draw(new Conclusion.Present(who, place, then), this, Claim.both(away, time.from()), had);
            }
        }
    }
}
