package roguedetective.reasoning;

import roguedetective.content.English;

/** One piece of everyday sense. It is strict: no further entry can undo what it concludes. */
public interface Rule {
    /** Draws all that it can from the slate as it stands. */
    void apply(Slate slate);

    /** False for mere bookkeeping, which a detective would not think of as a step. */
    default boolean isTechnique() {
        return true;
    }

    /** As {@code reveal} and the wordings call it. */
    default String name() {
        return English.key(getClass());
    }
}
