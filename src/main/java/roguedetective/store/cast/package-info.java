/**
 * Reads the names that a player wants in the village.
 * It takes a list as typed, or a table as a spreadsheet saves it.
 */
@NullMarked
package roguedetective.store.cast;

import org.jspecify.annotations.NullMarked;
