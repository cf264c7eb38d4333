/**
 * What the detective does out of doors to learn something:
 * standing where they stood, pacing, casting about, crouching, and asking the way.
 */
@NullMarked
package roguedetective.play.field;

import org.jspecify.annotations.NullMarked;
