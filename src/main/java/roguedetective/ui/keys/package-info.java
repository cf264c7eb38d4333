/**
 * What each key does on the map.
 * The player may bind them anew in the settings file.
 */
@NullMarked
package roguedetective.ui.keys;

import org.jspecify.annotations.NullMarked;
