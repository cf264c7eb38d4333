/**
 * A dealt case with a trick, words and all, in the one form that is played, saved and exported.
 * A stranger's is checked here before it is played.
 */
@NullMarked
package roguedetective.scheme.stored;

import org.jspecify.annotations.NullMarked;
