/**
 * The victim did not die where the body lay.
 * The killer can show that they were nowhere near that place, until it was time to take the body there.
 */
@NullMarked
package roguedetective.scheme.killedelsewhere;

import org.jspecify.annotations.NullMarked;
