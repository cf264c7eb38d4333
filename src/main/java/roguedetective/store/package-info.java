/**
 * Saves, settings, the record of past cases, and the files that players supply.
 * A failure to write is a warning, never the end of a game.
 */
@NullMarked
package roguedetective.store;

import org.jspecify.annotations.NullMarked;
