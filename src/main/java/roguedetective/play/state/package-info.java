/**
 * What play changes and the detective could know of, each part with one owner.
 * None knows of the others, or of the truth.
 */
@NullMarked
package roguedetective.play.state;

import org.jspecify.annotations.NullMarked;
