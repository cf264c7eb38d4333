/**
 * A player that follows leads and reasons with the solver, and its reckless cousin.
 * Both see only the detective's view, and act only as a person could.
 */
@NullMarked
package roguedetective.bot;

import org.jspecify.annotations.NullMarked;
