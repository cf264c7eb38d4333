/**
 * The view: all that a screen, a script, a lead or a hint may go by.
 * It may not import the truth, or the world that holds it.
 */
@NullMarked
package roguedetective.play.known;

import org.jspecify.annotations.NullMarked;
