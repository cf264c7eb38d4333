package roguedetective.play.values;

import org.jspecify.annotations.Nullable;
import roguedetective.village.PersonId;

/**
 * Something the player should be told.
 *
 * @param with the person being talked to, if any
 * @param entry the casebook entry that it gave, or 0
 */
public record Event(Kind kind, String text, @Nullable PersonId with, int entry) {
    /** A warning stops a walk, and news stops only a wait. A refusal means that nothing was done. */
    public enum Kind {
        NARRATION,
        QUESTION,
        SPEECH,
        NEWS,
        WARNING,
        REFUSAL,
        /** The exact fact, beside words that gave it roughly. */
        NOTE
    }

    /** The text as it is printed. */
    public String line() {
        return (kind == Kind.SPEECH ? '"' + text + '"' : text) + (entry > 0 ? " [" + entry + "]" : "");
    }
}
