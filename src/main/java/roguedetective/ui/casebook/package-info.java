/**
 * The casebook and its pages.
 * It is read, picked from and ticked, and never draws a conclusion.
 */
@NullMarked
package roguedetective.ui.casebook;

import org.jspecify.annotations.NullMarked;
