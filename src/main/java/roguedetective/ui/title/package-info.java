/**
 * The first menu, with the record and the options.
 * It opens cases, new or saved.
 */
@NullMarked
package roguedetective.ui.title;

import org.jspecify.annotations.NullMarked;
