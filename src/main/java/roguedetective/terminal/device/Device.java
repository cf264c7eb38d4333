package roguedetective.terminal.device;

import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.key.Keyboard;
import roguedetective.terminal.paint.Capabilities;

/** Something that the game can be shown on: a tty, a window, or a test's stand-in. */
public interface Device {
    Terminal terminal();

    Keyboard keyboard();

    Capabilities capabilities();

    /** Takes the terminal over. */
    default void begin() throws IOException {}

    default void setMouse(boolean on) {}

    /** A colour as 0xRRGGBB, or -1 for the terminal's own. */
    default void tintCursor(int rgb) {}

    /** Asks how many columns these take, which a terminal may answer with a {@link Key#POSITION}. */
    default void askWidthOf(String glyphs) {}

    /** Hands the terminal back to the shell until the game is resumed. */
    default void suspend() throws IOException {}

    /** Takes the terminal again after something else may have had it. */
    default void reclaim() throws IOException {}
}
