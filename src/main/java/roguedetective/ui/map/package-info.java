/**
 * The main screen: walking the village, with its panels and the look cursor.
 * Every other screen of a case is opened from here.
 */
@NullMarked
package roguedetective.ui.map;

import org.jspecify.annotations.NullMarked;
