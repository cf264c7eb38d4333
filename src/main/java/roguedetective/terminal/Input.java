package roguedetective.terminal;

import java.io.IOException;
import roguedetective.terminal.key.Key;

/** Where the game gets its keys. */
public interface Input {
    /** Blocks for a key. */
    Key read() throws IOException;

    /** Waits up to so long for {@link #read} to have something to go on. */
    boolean await(int millis);
}
