package roguedetective.terminal.device;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.SystemStream;

/** The process's own input, output and error. */
public final class StandardStreams {
    private StandardStreams() {}

    /** The stream is "Input", "Output" or "Error". */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isTerminal(String stream) {
        if (NativeLibrary.fault().isEmpty()) {
            return new JniTerminalProvider().isSystemStream(SystemStream.valueOf(stream));
        }
        // Java's own answer is about input and output together, and from 22 to 24 is yes even on a pipe.
        int version = Runtime.version().feature();
        return (version < 22 || version > 24) && System.console() != null;
    }

    /** Standard "Output" or "Error", for UTF-8. A Windows console would read the bytes by its code page, and is handed characters instead. */
    public static OutputStream open(String stream) {
        boolean errors = stream.equals("Error");
        return TtyDriver.WINDOWS && NativeLibrary.fault().isEmpty() && isTerminal(stream)
                ? ConsoleText.stream(errors)
                : new FileOutputStream(errors ? FileDescriptor.err : FileDescriptor.out);
    }
}
