/**
 * The score, the replay and the truth, once a case is over.
 * An investigation gives none of it out before then.
 */
@NullMarked
package roguedetective.play.ending;

import org.jspecify.annotations.NullMarked;
