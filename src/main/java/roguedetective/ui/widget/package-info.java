/**
 * What screens are built from: scenes and their stack, frames, lists, tabs and lines of text.
 * None of them knows which screen it is on.
 */
@NullMarked
package roguedetective.ui.widget;

import org.jspecify.annotations.NullMarked;
