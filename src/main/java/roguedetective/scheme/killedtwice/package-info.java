/**
 * The wound was made on someone who was dead already, by someone who did not know it.
 * What matters is who came first.
 */
@NullMarked
package roguedetective.scheme.killedtwice;

import org.jspecify.annotations.NullMarked;
