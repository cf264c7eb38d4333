/**
 * Small scenes that any screen may open: a menu, a question, a page to read.
 * Each closes itself before its answer is acted on.
 */
@NullMarked
package roguedetective.ui.dialog;

import org.jspecify.annotations.NullMarked;
