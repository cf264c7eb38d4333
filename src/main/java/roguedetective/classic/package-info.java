/**
 * The dealer of classic cases: means, motive and opportunity, on one Sunday evening.
 * Players have shared its seeds, so it and all below it are closed to change.
 */
@NullMarked
package roguedetective.classic;

import org.jspecify.annotations.NullMarked;
