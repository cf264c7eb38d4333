/**
 * Points, sight, paths and seeded dice.
 * Knows nothing of villages or murders.
 */
@NullMarked
package roguedetective.grid;

import org.jspecify.annotations.NullMarked;
