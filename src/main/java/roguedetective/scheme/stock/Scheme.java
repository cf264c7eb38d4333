package roguedetective.scheme.stock;

import java.util.List;
import roguedetective.evidence.claim.Assumption;
import roguedetective.history.History;
import roguedetective.village.PersonId;

/** A trick. It says what the killer does, and never what anyone will say of it. */
public interface Scheme {
    /** As {@code reveal} calls it, and the name of its file of words. */
    String name();

    Assumption breaks();

    List<Oddity> oddities();

    /** Whether it takes a sound body. */
    default boolean isStrenuous() {
        return false;
    }

    /** Whether it can end in this way. A count would give a false alibi away before its time, and access needs a device that can be locked up. */
    default boolean allows(Pin pin) {
        return breaks().isAlibi() ? pin != Pin.COUNT : pin != Pin.ACCESS;
    }

    /** Those who might think of it, of all who have a reason to kill. One who is named twice is the likelier. */
    default List<PersonId> contrivers(List<PersonId> enemies, History history) {
        return enemies;
    }
}
