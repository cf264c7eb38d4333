/**
 * What the screens share: from launch to quit, and for the length of one case.
 * It names no screen, so that every screen can use it.
 */
@NullMarked
package roguedetective.ui.context;

import org.jspecify.annotations.NullMarked;
