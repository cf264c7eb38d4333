/**
 * A classic case as saves and case files hold it, and the check on one from a stranger.
 * The shape is that of format 1, and never changes.
 */
@NullMarked
package roguedetective.classic.stored;

import org.jspecify.annotations.NullMarked;
