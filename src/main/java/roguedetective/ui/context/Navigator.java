package roguedetective.ui.context;

import roguedetective.play.career.Career;
import roguedetective.store.OpenCase;

/** The ways between the title and a case. Each takes the place of all that is open. */
public interface Navigator {
    void title();

    void play(OpenCase open);

    /** Asks for a reward first, if one is due. */
    void career(Career career);
}
