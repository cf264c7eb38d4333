/**
 * Lines in and lines out, for a game with no screen.
 * A terminal gets editing and history, and a pipe gets bare streams.
 */
@NullMarked
package roguedetective.terminal.line;

import org.jspecify.annotations.NullMarked;
