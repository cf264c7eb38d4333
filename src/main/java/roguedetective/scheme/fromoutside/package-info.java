/**
 * The killer was never in the room.
 * What matters is who was at another place.
 */
@NullMarked
package roguedetective.scheme.fromoutside;

import org.jspecify.annotations.NullMarked;
