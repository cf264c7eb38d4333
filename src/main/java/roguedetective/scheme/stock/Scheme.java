package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.history.History;
import roguedetective.village.PersonId;
import roguedetective.village.Village;

/** A trick. It says what the killer does, and never what anyone will say of it. */
public interface Scheme {
    /** As {@code reveal} calls it, and the name of its file of words. */
    String name();

    Assumption breaks();

    List<Oddity> oddities();

    /** Whose enemy the killer is. */
    default PersonId target(Village village, History history) {
        return village.victim().id();
    }
}
