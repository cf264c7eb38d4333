/**
 * Two who have no reason to lie for each other have one.
 * Something ties them, and one of them struck.
 */
@NullMarked
package roguedetective.scheme.twoofthem;

import org.jspecify.annotations.NullMarked;
