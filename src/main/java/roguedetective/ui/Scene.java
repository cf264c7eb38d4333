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

    void handle(Key key);
}
