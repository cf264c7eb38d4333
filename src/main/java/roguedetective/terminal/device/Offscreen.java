package roguedetective.terminal.device;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.OutputStream;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.key.Keyboard;
import roguedetective.terminal.paint.Capabilities;

/** Writes to a stream exactly what a tty would be sent. */
public final class Offscreen implements Device {
    private final Keyboard keyboard = new Keyboard();
    private final Capabilities capabilities;
    private final AnsiTerminal terminal;
    private TerminalSize size;

    public Offscreen(OutputStream out, int columns, int rows, Capabilities capabilities) {
        this.capabilities = capabilities;
        size = new TerminalSize(columns, rows);
        terminal = new AnsiTerminal(out, () -> size, out);
    }

    public void resize(int columns, int rows) {
        size = new TerminalSize(columns, rows);
        keyboard.post(Key.of("Resize"));
    }

    @Override
    public void setMouse(boolean on) {
        terminal.setMouse(on);
    }

    @Override
    public void tintCursor(int rgb) {
        terminal.tintCursor(rgb);
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public Keyboard keyboard() {
        return keyboard;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }
}
