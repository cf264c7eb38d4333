/**
 * What can be said or found in a classic case.
 * Each kind of fact states here all that it means, to the casebook and to the solver.
 */
@NullMarked
package roguedetective.classic.fact;

import org.jspecify.annotations.NullMarked;
