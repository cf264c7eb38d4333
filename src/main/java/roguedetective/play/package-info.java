/**
 * The running investigation: actions in, events out, and a view of what the detective knows.
 * It does no I/O, reads no clock, and knows nothing of screens or of any one dealer.
 */
@NullMarked
package roguedetective.play;

import org.jspecify.annotations.NullMarked;
