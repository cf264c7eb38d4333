package roguedetective.play.actor;

import java.util.ArrayList;
import java.util.List;

/**
 * Everyone who takes turns in a case.
 *
 * @param villagers by person; the victim's place in the list is the body
 */
public record Actors(Detective detective, List<Villager> villagers, Foes foes, Offstage offstage) {
    /** In the order of their turns. */
    List<Actor> all() {
        List<Actor> all = new ArrayList<>(villagers);
        all.addAll(foes.all());
        all.add(offstage);
        all.add(detective);
        return all;
    }
}
