package roguedetective.evidence;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roguedetective.village.PersonId;

/**
 * A fact as the casebook has it.
 *
 * @param speaker who said it, or null if it was found
 * @param heldBack whether it came out only once the speaker's story broke
 * @param note the fact in a neutral sentence
 * @param words the fact as it was spoken or seen
 */
public record Entry(int number, Fact fact, @Nullable PersonId speaker, boolean heldBack, String note, String words) {
    public boolean concerns(PersonId person) {
        return fact.about().contains(person) || fact.speaker().equals(Optional.of(person));
    }

    public String label() {
        return "[" + number + "] " + note;
    }

    public boolean is(Matter matter) {
        return fact.matter() == matter;
    }
}
