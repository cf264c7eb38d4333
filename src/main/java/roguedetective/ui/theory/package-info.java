/**
 * The constable's theory, and the challenging of it.
 * The assumption stays in view while the entries are picked.
 */
@NullMarked
package roguedetective.ui.theory;

import org.jspecify.annotations.NullMarked;
