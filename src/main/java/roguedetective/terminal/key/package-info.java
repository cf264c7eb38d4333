/**
 * Keys, from the bytes that a terminal sends to the queue that the game blocks on.
 * Signals arrive through the same queue, so nothing polls.
 */
@NullMarked
package roguedetective.terminal.key;

import org.jspecify.annotations.NullMarked;
