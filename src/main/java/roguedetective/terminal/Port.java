package roguedetective.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jline.nativ.JLineNativeLoader;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;

/** JLine's hold on the process's terminal: its modes, its size and its bytes. */
public abstract class Port {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** The stream is "Input", "Output" or "Error". */
    public static boolean isTerminal(String stream) {
        try {
            return new JniTerminalProvider().isSystemStream(SystemStream.valueOf(stream));
        } catch (RuntimeException | LinkageError noNativeLibrary) {
            return false;
        }
    }

    /** Copies JLine's native library to a folder, so that later starts need not unpack it. */
    public static void keepNativeLibrary(Path folder) throws IOException {
        JLineNativeLoader.initialize();
        Files.copy(
                Path.of(JLineNativeLoader.getNativeLibraryPath()),
                folder.resolve(System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib")),
                StandardCopyOption.REPLACE_EXISTING);
    }

    static Port open() throws IOException {
        return WINDOWS ? new Console() : new Unix(new JniTerminalProvider().current(SystemStream.Output));
    }

    /** A terminal that nobody is at, for a rehearsal. */
    static Port spare() throws IOException {
        return new Unix(new JniTerminalProvider().open(new Attributes(), Size.of(80, 24)));
    }

    abstract Attributes modes() throws IOException;

    abstract void setModes(Attributes modes) throws IOException;

    abstract Size size() throws IOException;

    abstract InputStream input();

    abstract OutputStream output();

    /** For a system with no signal for it. */
    void onResize(Runnable listener) {}

    /** The bare pty: building JLine's whole terminal on it takes 70 ms more, and its reader polls. */
    private static final class Unix extends Port {
        private final Pty pty;

        Unix(Pty pty) {
            this.pty = pty;
        }

        @Override
        Attributes modes() throws IOException {
            return pty.getAttr();
        }

        @Override
        void setModes(Attributes modes) throws IOException {
            pty.setAttr(modes);
        }

        @Override
        Size size() throws IOException {
            return pty.getSize();
        }

        @Override
        InputStream input() {
            return new FileInputStream(FileDescriptor.in);
        }

        @Override
        OutputStream output() {
            return new FileOutputStream(FileDescriptor.out);
        }
    }

    /** The Windows console, which JLine makes speak in escape codes. */
    private static final class Console extends Port {
        private final Terminal console;

        Console() throws IOException {
            console = TerminalBuilder.builder()
                    .system(true)
                    .provider("jni")
                    .dumb(false)
                    .graphemeCluster(false)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        }

        @Override
        Attributes modes() {
            return console.getAttributes();
        }

        @Override
        void setModes(Attributes modes) {
            console.setAttributes(modes);
        }

        @Override
        Size size() {
            return console.getSize();
        }

        @Override
        InputStream input() {
            return console.input();
        }

        @Override
        OutputStream output() {
            return console.output();
        }

        @Override
        void onResize(Runnable listener) {
            console.handle(Terminal.Signal.WINCH, signal -> listener.run());
        }
    }
}
