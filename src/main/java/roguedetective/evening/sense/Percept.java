package roguedetective.evening.sense;

import java.util.List;
import java.util.Optional;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;
import roguedetective.evidence.claim.Traces;
import roguedetective.evidence.claim.Upset;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.grid.Lists;
import roguedetective.village.PlaceId;

/**
 * A claim that someone or something could yield.
 *
 * @param heldBack whether the speaker learned it on secret business, and tells it only once their story has broken
 * @param lookAt the things that show it to anyone who looks
 */
public record Percept(Evidence evidence, Outlet outlet, boolean heldBack, List<Thing> lookAt) {
    public Claim claim() {
        return evidence.claim();
    }

    public Percept by(Outlet other) {
        return new Percept(evidence, other, heldBack, lookAt);
    }

    /** The place where it can be had by going there, as well as by asking. */
    public Optional<PlaceId> onTheSpot() {
        return Lists.first(
                claim().places(),
                place -> claim() instanceof Traces.Soils
                        || (claim() instanceof Upset.Amiss && isTold())
                        || claim() instanceof Whereabouts.Callers);
    }

    /** Whether examining the body and searching where it lies will bring it out. */
    public boolean isInPlainView(PlaceId found) {
        return outlet == Outlet.BODY || outlet == Outlet.SEARCH || onTheSpot().equals(Optional.of(found));
    }

    public boolean isTold() {
        return evidence.speaker().isPresent();
    }
}
