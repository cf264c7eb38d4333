/**
 * What a screen is shown on: a tty, a window, or a stream.
 * Only the window touches AWT.
 */
@NullMarked
package roguedetective.terminal.device;

import org.jspecify.annotations.NullMarked;
