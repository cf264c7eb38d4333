/**
 * The victim died in another's place.
 * Whoever knew of the change of plan would not have made the mistake.
 */
@NullMarked
package roguedetective.scheme.wrongvictim;

import org.jspecify.annotations.NullMarked;
