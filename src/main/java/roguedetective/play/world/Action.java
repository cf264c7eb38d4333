package roguedetective.play.world;

import java.util.Optional;
import roguedetective.play.known.Caution;
import roguedetective.play.known.View;

/** One thing that an actor does. */
public interface Action {
    /** Does it at once, and says how long it takes and what follows. Time passes only in the loop of turns. */
    Effort perform(World world);

    /** Whether it can be done once everyone has been called together. */
    default boolean suitsAGathering() {
        return false;
    }

    /** What to ask a player first, if it is costly or final. */
    default Optional<Caution> caution(View view) {
        return Optional.empty();
    }
}
