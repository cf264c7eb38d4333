package roguedetective.terminal;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.swing.AWTTerminalFontConfiguration;
import com.googlecode.lanterna.terminal.swing.SwingTerminalFontConfiguration;
import com.googlecode.lanterna.terminal.swing.SwingTerminalFrame;
import com.googlecode.lanterna.terminal.swing.TerminalEmulatorColorConfiguration;
import com.googlecode.lanterna.terminal.swing.TerminalEmulatorDeviceConfiguration;
import java.awt.AWTError;
import java.awt.Component;
import java.awt.Font;
import java.awt.GraphicsDevice;
import java.awt.HeadlessException;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import javax.swing.WindowConstants;
import roguedetective.content.BadInput;
import roguedetective.content.Printable;
import roguedetective.grid.Point;

/** Lanterna's desktop window. This is the only class that touches AWT, so a terminal game never loads it. */
public final class Window implements Device {
    private static final Map<Integer, String> NAMED = Map.ofEntries(
            Map.entry(KeyEvent.VK_LEFT, "Left"),
            Map.entry(KeyEvent.VK_RIGHT, "Right"),
            Map.entry(KeyEvent.VK_UP, "Up"),
            Map.entry(KeyEvent.VK_DOWN, "Down"),
            Map.entry(KeyEvent.VK_KP_LEFT, "Left"),
            Map.entry(KeyEvent.VK_KP_RIGHT, "Right"),
            Map.entry(KeyEvent.VK_KP_UP, "Up"),
            Map.entry(KeyEvent.VK_KP_DOWN, "Down"),
            Map.entry(KeyEvent.VK_HOME, "Home"),
            Map.entry(KeyEvent.VK_END, "End"),
            Map.entry(KeyEvent.VK_PAGE_UP, "PageUp"),
            Map.entry(KeyEvent.VK_PAGE_DOWN, "PageDown"),
            Map.entry(KeyEvent.VK_BEGIN, "Centre"),
            Map.entry(KeyEvent.VK_ENTER, "Enter"),
            Map.entry(KeyEvent.VK_ESCAPE, "Escape"),
            Map.entry(KeyEvent.VK_TAB, "Tab"),
            Map.entry(KeyEvent.VK_BACK_SPACE, "Backspace"),
            Map.entry(KeyEvent.VK_DELETE, "Delete"));

    private final SwingTerminalFrame frame;
    private final Keyboard keyboard = new Keyboard();
    private volatile boolean mouse;

    private Window(int fontSize) {
        var font = new SwingTerminalFontConfiguration(
                true,
                AWTTerminalFontConfiguration.BoldMode.EVERYTHING_BUT_SYMBOLS,
                new Font(Font.MONOSPACED, Font.PLAIN, fontSize));
        var cursor = TerminalEmulatorDeviceConfiguration.getDefault().withCursorBlinking(false);
        frame = new SwingTerminalFrame(
                "Rogue Detective",
                new TerminalSize(100, 30),
                cursor,
                font,
                TerminalEmulatorColorConfiguration.getDefault());
    }

    public static Device open(int fontSize) {
        try {
            return new Window(fontSize);
        } catch (HeadlessException | AWTError | LinkageError fault) {
            throw new BadInput(
                    "--window needs a display, and a Java with desktop support, and cannot find both. Leave it out to play in the terminal.",
                    fault);
        }
    }

    @Override
    public void begin() {
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                keyboard.post(Key.CLOSE);
            }
        });
        frame.addResizeListener((terminal, size) -> keyboard.post(Key.of("Resize")));
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this::dispatch);
        Component cells = frame.getContentPane().getComponent(0);
        cells.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (event.getButton() == MouseEvent.BUTTON1) {
                    point("Click", event);
                }
            }
        });
        cells.addMouseWheelListener(event -> point(event.getWheelRotation() < 0 ? "WheelUp" : "WheelDown", event));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    private void point(String name, MouseEvent event) {
        var font = frame.getFontConfiguration();
        if (mouse) {
            keyboard.post(new Key(
                    name, "", new Point(event.getX() / font.getFontWidth(), event.getY() / font.getFontHeight())));
        }
    }

    private boolean dispatch(KeyEvent event) {
        int code = event.getKeyCode();
        char typed = event.getKeyChar();
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            if (code == KeyEvent.VK_ENTER && event.isAltDown()) {
                GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();
                screen.setFullScreenWindow(screen.getFullScreenWindow() == null ? frame : null);
            } else if (NAMED.containsKey(code)) {
                keyboard.post(Key.of((event.isShiftDown() && code != KeyEvent.VK_ENTER && code != KeyEvent.VK_BACK_SPACE
                                ? "Shift+"
                                : "")
                        + NAMED.get(code)));
            } else if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
                keyboard.post(Key.of("F" + (code - KeyEvent.VK_F1 + 1)));
            } else if (event.isControlDown() && !event.isAltDown() && code >= 'A' && code <= 'Z') {
                keyboard.post(Key.of("Ctrl+" + (char) code));
            }
        } else if (event.getID() == KeyEvent.KEY_TYPED
                && Printable.is(typed)
                && event.isAltDown() == event.isControlDown()) {
            keyboard.post(Key.of(String.valueOf(typed)));
        }
        return true;
    }

    @Override
    public void setMouse(boolean on) {
        mouse = on;
    }

    @Override
    public Terminal terminal() {
        return frame;
    }

    @Override
    public Keyboard keyboard() {
        return keyboard;
    }

    @Override
    public Capabilities capabilities() {
        return Capabilities.FULL;
    }
}
