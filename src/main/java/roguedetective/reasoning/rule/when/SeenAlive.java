package roguedetective.reasoning.rule.when;

import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.Cited;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;

/** A victim who was met face to face was not yet dead. */
final class SeenAlive implements Rule {
    @Override
    public void apply(Slate slate) {

        for (Cited<Whereabouts.Seen> entry : slate.noted(Whereabouts.Seen.class)) {
            if (entry.claim().about().contains(slate.victim())) {
                slate.draw(
                        new Conclusion.Bound(
                                Conclusion.Limit.DIED_FROM, entry.claim().span().to()),
                        this,
                        entry);
            }
        }
    }
}
