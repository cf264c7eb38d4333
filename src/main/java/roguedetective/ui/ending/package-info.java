/**
 * The screen after the verdict.
 * It alone is shown the truth, which play gives out only once the case is over.
 */
@NullMarked
package roguedetective.ui.ending;

import org.jspecify.annotations.NullMarked;
