package roguedetective.ui;

import roguedetective.terminal.Canvas;
import roguedetective.terminal.Key;

/** One screen, with its own keys. */
interface Scene {
    /** Moves things on by a step. True if there is more to do without a key, as in a walk. */
    default boolean logic() {
        return false;
    }

    void draw(Canvas canvas);

    /** Whether a character means something here just as it was typed, and so is not to be blamed on Caps Lock or a layout. */
    default boolean claims(Key key) {
        return false;
    }

    void handle(Key key);
}
