/**
 * Lanterna's set-up and tear-down, the tty and the window under it, keys, colours and glyphs.
 * Knows nothing of the game.
 */
@NullMarked
package roguedetective.terminal;

import org.jspecify.annotations.NullMarked;
