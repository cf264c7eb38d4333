package roguedetective.evening.sense;

import java.util.List;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Claim;
import roguedetective.evidence.claim.Evidence;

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

    public boolean isTold() {
        return evidence.speaker().isPresent();
    }
}
