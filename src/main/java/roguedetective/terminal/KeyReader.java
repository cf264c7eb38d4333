package roguedetective.terminal;

import java.io.IOException;
import roguedetective.terminal.device.Device;
import roguedetective.terminal.key.Key;

/** Reads a display's keyboard. The keys that belong to the terminal are dealt with here, and come out as a redraw. */
public record KeyReader(Display display) implements Input {
    @Override
    public Key read() throws IOException {
        Device device = display.device();
        Key key = device.keyboard().read();
        switch (key.name()) {
            case "Ctrl+C", "Ctrl+\\" -> {
                return Key.CLOSE;
            }
            case "Ctrl+Z" -> device.suspend();
            case "Ctrl+L" -> device.reclaim();
            case "Resize" -> {}
            case Key.POSITION -> {
                display.heedWidth(key.at().x());
                return Key.REDRAW;
            }
            default -> {
                return key;
            }
        }
        display.invalidate();
        return Key.REDRAW;
    }

    @Override
    public boolean await(int millis) {
        return display.device().keyboard().await(millis);
    }
}
