/**
 * Chooses, from all that an evening leaves behind, the entries that make a fair case, and how each is come by.
 * It goes by the reasoner alone, and knows nothing of any one trick.
 */
@NullMarked
package roguedetective.scheme.edit;

import org.jspecify.annotations.NullMarked;
