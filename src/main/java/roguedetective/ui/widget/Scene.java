package roguedetective.ui.widget;

import roguedetective.terminal.key.Key;
import roguedetective.terminal.paint.Canvas;

/** One screen, with its own keys. */
public interface Scene {
    /** Moves things on by a step. True if there is more to do without a key, as in a walk. */
    default boolean logic() {
        return false;
    }

    void draw(Canvas canvas);

    /** Shows a warning among its own messages. False if it has no place for one. */
    default boolean warn(String text) {
        return false;
    }

    /** Whether a character means something here just as it was typed, and so is not to be blamed on Caps Lock or a layout. */
    default boolean claims(Key key) {
        return false;
    }

    void handle(Key key);
}
