/**
 * The help pages.
 * The keys are shown as they are bound, and the rules as the case has them.
 */
@NullMarked
package roguedetective.ui.help;

import org.jspecify.annotations.NullMarked;
