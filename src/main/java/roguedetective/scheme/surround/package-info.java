/**
 * The rest of the village, put round a killer's plan: alibis, secrets, company and red herrings.
 * It is told which assumptions are false, so as to make the true ones look as bad, but not by what scheme.
 */
@NullMarked
package roguedetective.scheme.surround;

import org.jspecify.annotations.NullMarked;
