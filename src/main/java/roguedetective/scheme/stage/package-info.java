/**
 * Puts an edited evening on the map: what is to be seen and followed there, among innocent things,
 * and who will slip out. It is not told which entries the proof needs.
 */
@NullMarked
package roguedetective.scheme.stage;

import org.jspecify.annotations.NullMarked;
