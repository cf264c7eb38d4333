/**
 * Puts a plotted case into words: its entries, the constable's theory, and the story that is told at the end.
 * The words of an entry go by its claim alone.
 */
@NullMarked
package roguedetective.scheme.tell;

import org.jspecify.annotations.NullMarked;
