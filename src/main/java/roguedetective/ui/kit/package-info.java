/**
 * The screen of what is carried and worn.
 * Using or dropping something closes it.
 */
@NullMarked
package roguedetective.ui.kit;

import org.jspecify.annotations.NullMarked;
