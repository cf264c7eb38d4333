package roguedetective.terminal.line;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Bare streams, with no escape codes: a pipe, or a terminal that can do no more than print. */
public final class StreamTeletype implements Teletype {
    private final Reader in;
    private final PrintWriter out;
    private final String prompt;

    public StreamTeletype(Reader in, PrintWriter out, String prompt) {
        this.in = in;
        this.out = out;
        this.prompt = prompt;
    }

    @Override
    public @Nullable String read(int limit) throws IOException {
        out.print(prompt);
        out.flush();
        StringBuilder line = new StringBuilder();
        int next = in.read();
        if (next < 0) {
            return null;
        }
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (line.length() <= limit && next != '\r' && next != '\uFEFF') {
                line.append(next == '\t' ? ' ' : (char) next);
            }
        }
        return line.toString();
    }

    @Override
    public void print(String line) {
        out.print(line + "\n");
    }

    @Override
    public boolean isBroken() {
        return out.checkError();
    }

    @Override
    public void close() {
        out.flush();
    }
}
