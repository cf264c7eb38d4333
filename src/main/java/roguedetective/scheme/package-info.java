/**
 * Deals the cases that have a trick. Each trick is a folder, listed in {@code Repertory}, and nothing else branches on it.
 * The other folders are the stock that they share, the editing, the words, the court and the stored form.
 */
@NullMarked
package roguedetective.scheme;

import org.jspecify.annotations.NullMarked;
