package roguedetective.terminal.line;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lines in and lines out, for a game with no screen. */
public interface Teletype extends Closeable {
    /** The next line, or null at the end of input. Only one character past the limit need be kept, which is enough to refuse it by. */
    @Nullable
    String read(int limit) throws IOException;

    /** The text must be printable already. */
    void print(String line);

    /** Whether nobody is reading any more. */
    boolean isBroken();

    /** The function gives the words that may begin a line, for true, or that may follow. */
    default void completeWith(Function<Boolean, List<String>> vocabulary) {}
}
