/**
 * The full-screen game: one loop over a stack of scenes.
 * It sees only the detective's view until the case has ended.
 */
@NullMarked
package roguedetective.ui;

import org.jspecify.annotations.NullMarked;
