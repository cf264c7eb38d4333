/**
 * Draws the village and the letters of its people.
 * The map and the replay both use it.
 */
@NullMarked
package roguedetective.ui.scenery;

import org.jspecify.annotations.NullMarked;
