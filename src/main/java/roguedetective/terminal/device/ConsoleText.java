package roguedetective.terminal.device;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jline.nativ.Kernel32;
import org.jline.utils.WriterOutputStream;

/** Writes to a Windows console as characters, which no code page can garble. */
final class ConsoleText extends Writer {
    private final long console;

    private ConsoleText(long console) {
        this.console = console;
    }

    /** Takes UTF-8. */
    static OutputStream stream(boolean errors) {
        return new WriterOutputStream(
                new ConsoleText(Kernel32.GetStdHandle(errors ? Kernel32.STD_ERROR_HANDLE : Kernel32.STD_OUTPUT_HANDLE)),
                StandardCharsets.UTF_8);
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        if (Kernel32.WriteConsoleW(console, Arrays.copyOfRange(text, from, from + length), length, new int[1], 0)
                == 0) {
            throw new IOException("the console has gone");
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
