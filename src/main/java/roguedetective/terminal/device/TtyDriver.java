package roguedetective.terminal.device;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.InfoCmp;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** JLine's hold on the process's terminal: its modes, its size and its bytes. */
public abstract class TtyDriver {
    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** Each stream's encoding is given, since JLine would take Java's stdout.encoding over the general one. */
    public static Terminal wholeTerminal() throws IOException {
        if (NativeLibrary.fault().isPresent()) {
            throw new IOException("no native library");
        }
        return TerminalBuilder.builder()
                .system(true)
                .type(knownType())
                .provider("jni")
                .dumb(false)
                .graphemeCluster(false)
                .encoding(StandardCharsets.UTF_8)
                .stdinEncoding(StandardCharsets.UTF_8)
                .stdoutEncoding(StandardCharsets.UTF_8)
                .stderrEncoding(StandardCharsets.UTF_8)
                .build();
    }

    /** Stops as Ctrl-Z does, and returns on fg. It leaves that signal with no handler. */
    public static void stopUntilResumed() throws IOException {
        Signals.registerDefault("TSTP");
        try {
            // Java cannot signal itself. The whole process group stops, as it would for the key on a cooked terminal.
            new ProcessBuilder("/bin/sh", "-c", "trap '' TSTP; kill -TSTP 0")
                    .start()
                    .waitFor();
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    /** JLine prints a stack trace for a kind of terminal that the system has no entry for, as is common over SSH. */
    private static @Nullable String knownType() {
        String type = System.getenv("TERM");
        try {
            return type == null || InfoCmp.getInfoCmp(type) != null ? type : "xterm";
        } catch (IOException unknown) {
            return "xterm";
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
            return "xterm";
        }
    }

    static TtyDriver open() throws IOException {
        return WINDOWS ? new Console() : new Unix(new JniTerminalProvider().current(SystemStream.Output));
    }

    /** A terminal that nobody is at, for a rehearsal. */
    static TtyDriver spare() throws IOException {
        return new Unix(new JniTerminalProvider().open(new Attributes(), Size.of(80, 24)));
    }

    abstract Attributes modes() throws IOException;

    abstract void setModes(Attributes modes) throws IOException;

    abstract Size size() throws IOException;

    abstract InputStream input();

    abstract OutputStream output();

    /** Leaves the terminal in these modes, for good. */
    void release(Attributes modes) throws IOException {
        setModes(modes);
    }

    /** For a system where the escape codes alone do not turn it on. */
    void setMouse(boolean on) {}

    /** For a system with no signal for it. */
    void onResize(Runnable listener) {}

    /** The bare pty: building JLine's whole terminal on it takes 70 ms more, and its reader polls. */
    private static final class Unix extends TtyDriver {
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
    private static final class Console extends TtyDriver {
        private final Terminal console;

        Console() throws IOException {
            console = wholeTerminal();
        }

        @Override
        void setMouse(boolean on) {
            console.trackMouse(on ? Terminal.MouseTracking.Normal : Terminal.MouseTracking.Off);
        }

        /** Only closing puts back the modes that JLine has no name for, such as selecting with the mouse. */
        @Override
        void release(Attributes modes) throws IOException {
            console.close();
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
