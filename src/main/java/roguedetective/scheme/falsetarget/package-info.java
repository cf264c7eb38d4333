/**
 * The one who escaped was never in danger.
 * What matters is who knew that the victim would go instead, and who gains by that death.
 */
@NullMarked
package roguedetective.scheme.falsetarget;

import org.jspecify.annotations.NullMarked;
