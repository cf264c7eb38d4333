/**
 * Files that are never half written, the envelope round a stored document, journals and locks.
 * Nothing here knows what a case is.
 */
@NullMarked
package roguedetective.store.disk;

import org.jspecify.annotations.NullMarked;
