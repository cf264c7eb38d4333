package roguedetective.reasoning.rule;

import java.util.List;
import roguedetective.evidence.claim.Part;
import roguedetective.grid.Lists;
import roguedetective.reasoning.Conclusion;
import roguedetective.reasoning.Derived;
import roguedetective.reasoning.Rule;
import roguedetective.reasoning.Slate;
import roguedetective.village.PersonId;

/** Clears whoever did not play a part of the killer's, and notices when the conclusions cannot all stand. */
final class Elimination implements Rule {
    @Override
    public boolean isTechnique() {
        return false;
    }

    @Override
    public void apply(Slate slate) {
        List<Derived<Conclusion.Guilty>> guilty = slate.all(Conclusion.Guilty.class);
        List<Derived<Conclusion.Played>> played = slate.all(Conclusion.Played.class);
        for (Derived<Conclusion.DidNot> step : slate.all(Conclusion.DidNot.class)) {
            Part part = step.conclusion().part();
            PersonId who = step.conclusion().who();
            Lists.first(
                            guilty,
                            each -> each.conclusion().part() == part
                                    && slate.suspects().contains(who))
                    .ifPresent(killers -> slate.draw(new Conclusion.Cleared(who), this, killers, step));
            Lists.first(
                            played,
                            each -> each.conclusion().part() == part
                                    && each.conclusion().who().equals(who))
                    .ifPresent(taken -> slate.draw(new Conclusion.Absurd(), this, taken, step));
        }
        List<Derived<Conclusion.DiedAt>> scenes = slate.all(Conclusion.DiedAt.class);
        if (scenes.size() > 1) {
            slate.draw(new Conclusion.Absurd(), this, scenes.get(0), scenes.get(1));
        }
        if (slate.uncleared().isEmpty()) {
            slate.draw(new Conclusion.Absurd(), this, List.copyOf(slate.all(Conclusion.Cleared.class)));
        }
    }
}
