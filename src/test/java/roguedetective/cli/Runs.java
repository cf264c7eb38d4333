package roguedetective.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import roguedetective.support.Run;

/** Runs the whole program in this process, on pipes. */
final class Runs {
    private Runs() {}

    static Run piped(Path home, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Shell shell = new Shell(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err,
                Map.of("ROGUE_DETECTIVE_HOME", home.toString(), "TERM", "dumb"),
                stream -> false);
        return new Run(
                new Program(shell).run(arguments),
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8));
    }
}
