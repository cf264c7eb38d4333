/**
 * A typed line as words, the times in it,
 * and the complaint when it cannot be understood.
 */
@NullMarked
package roguedetective.plain.typed;

import org.jspecify.annotations.NullMarked;
