package roguedetective.play.errand;

import java.util.Optional;
import roguedetective.play.world.Action;

/** How an errand is being carried out. */
public interface Plan {
    /** An action, if there is one, and whether the errand is carried through with it. */
    record Next(Optional<Action> action, boolean last) {
        static final Next DONE = new Next(Optional.empty(), true);

        static Next on(Action action) {
            return new Next(Optional.of(action), false);
        }

        static Next lastly(Action action) {
            return new Next(Optional.of(action), true);
        }
    }

    Next next();
}
