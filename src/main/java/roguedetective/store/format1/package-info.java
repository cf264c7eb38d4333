/**
 * The state of a case as format 1 stored it, and its migration to format 2.
 * Format 1 is read and never written, so nothing here may change its meaning.
 */
@NullMarked
package roguedetective.store.format1;

import org.jspecify.annotations.NullMarked;
