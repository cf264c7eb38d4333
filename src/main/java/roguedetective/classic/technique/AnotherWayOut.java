package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Finding;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.evidence.Quarters;

/** A watched door proves nothing about a building with a tunnel under it. */
final class AnotherWayOut implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Finding.Tunnel> tunnel : reasoning.all(Finding.Tunnel.class)) {
            for (Noted<Testimony.DoorWatched> watch : reasoning.all(Testimony.DoorWatched.class)) {
                if (tunnel.fact().places().contains(watch.fact().place())) {
                    reasoning.believed.remove(watch.entry());
                    reasoning.note("tunnel", List.of(watch.entry(), tunnel.entry()), List.of(), Quarters.NONE);
                }
            }
        }
    }
}
