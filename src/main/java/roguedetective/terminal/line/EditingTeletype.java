package roguedetective.terminal.line;

import java.io.IOError;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp;
import org.jspecify.annotations.Nullable;
import roguedetective.terminal.device.TtyDriver;
import roguedetective.terminal.paint.Glyphs;

/** JLine's reader on a real terminal: line editing, history and completion, with the answers wrapped at words. */
public final class EditingTeletype implements Teletype {
    /** JLine knows only the one spelling of each that TERM promises, and terminals send others. */
    private static final Map<String, String> KEYS = Map.of(
            "[A", LineReader.UP_LINE_OR_SEARCH,
            "[B", LineReader.DOWN_LINE_OR_SEARCH,
            "[C", LineReader.FORWARD_CHAR,
            "[D", LineReader.BACKWARD_CHAR,
            "[H", LineReader.BEGINNING_OF_LINE,
            "[1~", LineReader.BEGINNING_OF_LINE,
            "[F", LineReader.END_OF_LINE,
            "[4~", LineReader.END_OF_LINE);

    private final Terminal terminal;
    private final Attributes cooked;
    private final LineReader reader;
    private Function<Boolean, List<String>> vocabulary = first -> List.of();

    private EditingTeletype(Terminal terminal) {
        this.terminal = terminal;
        cooked = terminal.getAttributes();
        // Or what is typed ahead would be echoed into the answer, as well as at the next prompt.
        terminal.echo(false);
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                // An apostrophe belongs to a name, and an exclamation mark to a note.
                .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.INSERT_TAB, false)
                // Pasted lines are then obeyed one by one, as they are from a pipe.
                .option(LineReader.Option.BRACKETED_PASTE, false)
                .completer((line, parsed, candidates) ->
                        vocabulary.apply(parsed.wordIndex() == 0).forEach(word -> candidates.add(new Candidate(word))))
                .build();
        KEYS.forEach((bytes, deed) -> Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN))
                .bind(new Reference(deed), "\u001b" + bytes));
        if (!TtyDriver.WINDOWS) {
            terminal.handle(Terminal.Signal.TSTP, signal -> suspend());
        }
    }

    /** JLine's raw mode takes Ctrl-Z from the system, and does nothing with it. */
    private void suspend() {
        Attributes modes = terminal.getAttributes();
        terminal.puts(InfoCmp.Capability.keypad_local);
        terminal.flush();
        terminal.setAttributes(cooked);
        try {
            TtyDriver.stopUntilResumed();
        } catch (IOException noShell) {
            // Play goes on, as if the key had not been pressed.
        }
        terminal.setAttributes(modes);
        terminal.handle(Terminal.Signal.TSTP, signal -> suspend());
    }

    /** Empty if the terminal cannot be taken over, which leaves bare streams. */
    public static Optional<Teletype> open() {
        try {
            return Optional.of(new EditingTeletype(TtyDriver.wholeTerminal()));
        } catch (IOException | IllegalStateException unusable) {
            return Optional.empty();
        }
    }

    @Override
    public void completeWith(Function<Boolean, List<String>> words) {
        vocabulary = words;
    }

    @Override
    public @Nullable String read(int limit) {
        try {
            return reader.readLine("> ");
        } catch (UserInterruptException ctrlC) {
            // As in a shell, it first rubs out what has been typed.
            return ctrlC.getPartialLine().isEmpty() ? "quit" : "";
        } catch (EndOfFileException | IOError hungUp) {
            return null;
        }
    }

    @Override
    public void print(String line) {
        int columns = terminal.getSize().getColumns();
        (columns > 1 ? Glyphs.wrap(line, columns - 1) : List.of(line)).forEach(terminal.writer()::println);
    }

    @Override
    public boolean isBroken() {
        return terminal.writer().checkError();
    }

    @Override
    public void close() throws IOException {
        terminal.flush();
        terminal.close();
    }
}
