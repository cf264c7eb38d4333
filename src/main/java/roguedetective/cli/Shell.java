package roguedetective.cli;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Predicate;
import roguedetective.terminal.device.StandardStreams;

/** What the program was started with: its streams and environment. {@code isTerminal} is asked of "Input", "Output" or "Error". */
record Shell(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Map<String, String> environment,
        Predicate<String> isTerminal) {
    static Shell real() {
        return new Shell(
                System.in,
                StandardStreams.open("Output"),
                StandardStreams.open("Error"),
                System.getenv(),
                StandardStreams::isTerminal);
    }

    Reader reader() {
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    /** Always UTF-8, so that a script reads the same text under any locale. */
    static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    void complain(String message) {
        PrintWriter writer = writer(err);
        writer.print(Usage.NAME + ": " + message + "\n");
        writer.flush();
    }
}
