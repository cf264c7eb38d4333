package roguedetective.terminal.device;

import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseWheelEvent;
import java.text.CharacterIterator;
import java.util.Map;
import java.util.function.Consumer;
import roguedetective.content.Printable;
import roguedetective.grid.Point;
import roguedetective.terminal.key.Key;

/** Turns a window's events into keys. */
final class WindowKeys {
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

    private final Consumer<Key> keys;

    /** The first half of a character that takes two events. */
    private char high;

    WindowKeys(Consumer<Key> keys) {
        this.keys = keys;
    }

    void key(KeyEvent event) {
        int code = event.getKeyCode();
        if (event.getID() == KeyEvent.KEY_TYPED && event.isAltDown() == event.isControlDown()) {
            type(event.getKeyChar());
        } else if (event.getID() == KeyEvent.KEY_PRESSED) {
            press(event, code);
        }
    }

    private void press(KeyEvent event, int code) {
        if (NAMED.containsKey(code)) {
            boolean shifted = event.isShiftDown() && code != KeyEvent.VK_ENTER && code != KeyEvent.VK_BACK_SPACE;
            keys.accept(Key.of((shifted ? "Shift+" : "") + NAMED.get(code)));
        } else if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            keys.accept(Key.of("F" + (code - KeyEvent.VK_F1 + 1)));
        } else if (event.isControlDown() && !event.isAltDown() && code >= 'A' && code <= 'Z') {
            keys.accept(Key.of("Ctrl+" + (char) code));
        }
    }

    /** What a dead key, the Compose key or an input method has made, which comes as no key event at all. */
    void composed(InputMethodEvent event) {
        CharacterIterator text = event.getText();
        for (int i = 0; text != null && i < event.getCommittedCharacterCount(); i++) {
            type(i == 0 ? text.first() : text.next());
        }
        event.consume();
    }

    private void type(char unit) {
        int codePoint = Character.isSurrogatePair(high, unit) ? Character.toCodePoint(high, unit) : unit;
        high = unit;
        if (Printable.is(codePoint)) {
            keys.accept(Key.of(Character.toString(codePoint)));
        }
    }

    /** A trackpad sends parts of a notch as no turn, until they add up to one. With Shift it is scrolling sideways. */
    void wheel(MouseWheelEvent event, Point cell) {
        if (event.getWheelRotation() != 0 && !event.isShiftDown()) {
            keys.accept(new Key(event.getWheelRotation() < 0 ? "WheelUp" : "WheelDown", "", cell));
        }
    }
}
