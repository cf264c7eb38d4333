package roguedetective.terminal;

import java.io.File;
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
import java.util.Optional;
import org.jline.nativ.JLineNativeLoader;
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
public abstract class Port {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** The stream is "Input", "Output" or "Error". */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isTerminal(String stream) {
        if (nativeFault().isEmpty()) {
            return new JniTerminalProvider().isSystemStream(SystemStream.valueOf(stream));
        }
        // Java's own answer is about input and output together, and from 22 to 24 is yes even on a pipe.
        int version = Runtime.version().feature();
        return (version < 22 || version > 24) && System.console() != null;
    }

    /** Why JLine's native library cannot be loaded, if it cannot. */
    static Optional<String> nativeFault() {
        String folder = System.getProperty("jline.tmpdir", System.getProperty("java.io.tmpdir"));
        String remedy =
                " Name another folder with JAVA_TOOL_OPTIONS=-Djline.tmpdir=FOLDER, or use --plain, which needs no library.";
        // JLine would log its own complaint over the player's screen.
        if (System.getProperty("library.jline.path") == null
                && !(new File(folder).isDirectory() && new File(folder).canWrite())) {
            return Optional.of("The game cannot unpack its native library, because " + folder
                    + " is not a folder that can be written to." + remedy);
        }
        try {
            JLineNativeLoader.initialize();
            return Optional.empty();
        } catch (RuntimeException | LinkageError fault) {
            return Optional.of("The game cannot load its native library. Either there is none for "
                    + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                    + ", or programs may not be run from " + folder + ", where it is unpacked." + remedy);
        }
    }

    /** Standard "Output" or "Error", for UTF-8. A Windows console would read the bytes by its code page, and is handed characters instead. */
    public static OutputStream standard(String stream) {
        boolean errors = stream.equals("Error");
        return WINDOWS && nativeFault().isEmpty() && isTerminal(stream)
                ? ConsoleText.stream(errors)
                : new FileOutputStream(errors ? FileDescriptor.err : FileDescriptor.out);
    }

    /** Each stream's encoding is given, since JLine would take Java's stdout.encoding over the general one. */
    static Terminal wholeTerminal() throws IOException {
        if (nativeFault().isPresent()) {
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
    static void stopUntilResumed() throws IOException {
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

    /** Leaves the terminal in these modes, for good. */
    void release(Attributes modes) throws IOException {
        setModes(modes);
    }

    /** For a system where the escape codes alone do not turn it on. */
    void setMouse(boolean on) {}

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
