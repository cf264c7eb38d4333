/**
 * The victim was alive when the alarm was raised.
 * What matters is who was free in the half-hour after.
 */
@NullMarked
package roguedetective.scheme.notdeadyet;

import org.jspecify.annotations.NullMarked;
