/**
 * A witness's times are honest, and wrong.
 * The killer had the run of the clock, before and after.
 */
@NullMarked
package roguedetective.scheme.wrongclock;

import org.jspecify.annotations.NullMarked;
