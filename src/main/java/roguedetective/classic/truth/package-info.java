/**
 * A classic case as it was dealt, and what is told of it once it has ended.
 * Nothing that reasons or advises may import it.
 */
@NullMarked
package roguedetective.classic.truth;

import org.jspecify.annotations.NullMarked;
