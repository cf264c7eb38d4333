package roguedetective.terminal.device;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.swing.AWTTerminalFontConfiguration;
import com.googlecode.lanterna.terminal.swing.SwingTerminalFontConfiguration;
import com.googlecode.lanterna.terminal.swing.SwingTerminalFrame;
import com.googlecode.lanterna.terminal.swing.TerminalEmulatorColorConfiguration;
import com.googlecode.lanterna.terminal.swing.TerminalEmulatorDeviceConfiguration;
import java.awt.AWTError;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Font;
import java.awt.GraphicsDevice;
import java.awt.HeadlessException;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.WindowConstants;
import roguedetective.content.BadInput;
import roguedetective.grid.Point;
import roguedetective.terminal.key.Key;
import roguedetective.terminal.key.Keyboard;
import roguedetective.terminal.paint.Capabilities;

/** Lanterna's desktop window. Only this and {@link WindowKeys} touch AWT, so a terminal game never loads it. */
public final class Window implements Device {
    private final SwingTerminalFrame frame;
    private final Keyboard keyboard = new Keyboard();
    private final WindowKeys keys = new WindowKeys(keyboard::post);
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
                if (mouse && event.getButton() == MouseEvent.BUTTON1) {
                    keyboard.post(new Key("Click", "", cell(event)));
                }
            }
        });
        cells.addMouseWheelListener(event -> {
            if (mouse) {
                keys.wheel(event, cell(event));
            }
        });
        // Lanterna's component keeps these events from its listeners.
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> keys.composed((InputMethodEvent) event), AWTEvent.INPUT_METHOD_EVENT_MASK);
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    private Point cell(MouseEvent event) {
        var font = frame.getFontConfiguration();
        return new Point(event.getX() / font.getFontWidth(), event.getY() / font.getFontHeight());
    }

    private boolean dispatch(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_PRESSED && event.getKeyCode() == KeyEvent.VK_ENTER && event.isAltDown()) {
            GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();
            screen.setFullScreenWindow(screen.getFullScreenWindow() == null ? frame : null);
        } else {
            keys.key(event);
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
