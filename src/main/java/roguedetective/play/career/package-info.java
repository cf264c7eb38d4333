/**
 * Five cases in a row, with what is carried from each to the next.
 * It deals none of them: it only says which is due.
 */
@NullMarked
package roguedetective.play.career;

import org.jspecify.annotations.NullMarked;
