package roguedetective.classic.technique;

import java.util.List;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.grid.Lists;
import roguedetective.village.PersonId;

/** Someone seen inside a building stayed there for as long as a witness saw nobody use its door. */
final class NeverCameOut implements Deduction {
    @Override
    public void apply(Reasoning reasoning) {
        for (Noted<Testimony.DoorWatched> watched : reasoning.all(Testimony.DoorWatched.class)) {
            Testimony.DoorWatched watch = watched.fact();
            for (Noted<Testimony.Sighting> inside : reasoning.all(Testimony.Sighting.class)) {
                if (reasoning.scene != null
                        && !watch.place().equals(reasoning.scene)
                        && inside.fact().place().equals(watch.place())
                        && inside.fact().span().quarters().overlaps(watch.span().quarters())) {
                    List<PersonId> shutIn = Lists.where(
                            reasoning.vouchedFor(inside.fact()),
                            person ->
                                    !reasoning.wouldLieFor(watch.witness(), person) && !person.equals(watch.witness()));
                    reasoning.ruleOut(
                            shutIn, watch.span().quarters(), "neverCameOut", List.of(inside.entry(), watched.entry()));
                }
            }
        }
    }
}
