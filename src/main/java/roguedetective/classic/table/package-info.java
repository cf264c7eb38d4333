/**
 * The tables that classic cases are made from: plots, weapons, motives and secrets.
 * Each is read from the asset file of its name.
 */
@NullMarked
package roguedetective.classic.table;

import org.jspecify.annotations.NullMarked;
