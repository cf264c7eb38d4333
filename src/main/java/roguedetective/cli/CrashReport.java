package roguedetective.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import roguedetective.content.Printable;
import roguedetective.store.Home;

/** Keeps the details of an internal error in a file, away from the player's screen. */
final class CrashReport {
    private CrashReport() {}

    /** Gives what to tell the player. */
    static String write(Optional<Home> home, Throwable fault, String whichCase) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String report = "Rogue Detective " + Program.version() + "\n" + whichCase + "\nJava " + Runtime.version()
                + " on " + System.getProperty("os.name") + "\n\n" + trace;
        String apology = "The game has hit an internal error (" + whichCase + "). Your last good save is kept. ";
        for (String folder : Stream.concat(
                        home.map(each -> each.reports().toString()).stream(),
                        Stream.of(System.getProperty("java.io.tmpdir")))
                .toList()) {
            try {
                return Printable.of(apology + "A report is in "
                        + Files.writeString(
                                Files.createTempFile(Files.createDirectories(Path.of(folder)), "error-", ".txt"),
                                report)
                        + ".");
            } catch (IOException | InvalidPathException unwritable) {
                // The next folder may do.
            }
        }
        return Printable.of(apology + "No report could be written.");
    }
}
