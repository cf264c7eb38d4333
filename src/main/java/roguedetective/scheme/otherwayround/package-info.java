/**
 * Someone who was cut off from the village was not.
 * The killer knew the way, and was near its far end.
 */
@NullMarked
package roguedetective.scheme.otherwayround;

import org.jspecify.annotations.NullMarked;
