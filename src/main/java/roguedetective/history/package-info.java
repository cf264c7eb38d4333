/**
 * What lay between the people before the evening began: the matter at the heart of the case, and each one's stake in it.
 * It is dealt before anyone is chosen to be the killer.
 */
@NullMarked
package roguedetective.history;

import org.jspecify.annotations.NullMarked;
