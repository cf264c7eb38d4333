/**
 * The whole village in small.
 * It shows the walking times, and goes to a place.
 */
@NullMarked
package roguedetective.ui.overview;

import org.jspecify.annotations.NullMarked;
