/**
 * The whole game as typed lines and printed prose, for screen readers and scripts.
 * It sees only the detective's view until the case has ended.
 */
@NullMarked
package roguedetective.plain;

import org.jspecify.annotations.NullMarked;
