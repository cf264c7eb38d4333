/**
 * An evening as it really went: where everyone was, how things stood, and what was done.
 * It does not say who the killer is; it has only people doing things.
 */
@NullMarked
package roguedetective.evening;

import org.jspecify.annotations.NullMarked;
