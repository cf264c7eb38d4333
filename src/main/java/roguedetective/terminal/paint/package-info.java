/**
 * A frame, and its glyphs and colours.
 * Nothing put on a frame can be a control code.
 */
@NullMarked
package roguedetective.terminal.paint;

import org.jspecify.annotations.NullMarked;
