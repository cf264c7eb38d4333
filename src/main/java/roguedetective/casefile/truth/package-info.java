/**
 * A dealt case whole, what its judge may be asked, and what a dealer must do.
 * The players of the game, and whatever advises them, may not import it.
 */
@NullMarked
package roguedetective.casefile.truth;

import org.jspecify.annotations.NullMarked;
