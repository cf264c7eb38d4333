/**
 * The figure that went in was not the owner of the coat.
 * The killer could get at it, and knew that its owner would be alone.
 */
@NullMarked
package roguedetective.scheme.borrowedcoat;

import org.jspecify.annotations.NullMarked;
