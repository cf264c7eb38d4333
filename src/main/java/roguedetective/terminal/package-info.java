/**
 * The Lanterna screen, and the keys that come back from it.
 * It knows nothing of the game.
 */
@NullMarked
package roguedetective.terminal;

import org.jspecify.annotations.NullMarked;
