package roguedetective.terminal.device;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jline.nativ.JLineNativeLoader;

/** JLine's native library, without which there is no terminal to drive. */
public final class NativeLibrary {
    private NativeLibrary() {}

    /** Why JLine's native library cannot be loaded, if it cannot. */
    static Optional<String> fault() {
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

    /** Copies JLine's native library to a folder, so that later starts need not unpack it. */
    public static void keepIn(Path folder) throws IOException {
        JLineNativeLoader.initialize();
        Files.copy(
                Path.of(JLineNativeLoader.getNativeLibraryPath()),
                folder.resolve(System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib")),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
