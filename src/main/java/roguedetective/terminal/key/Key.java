package roguedetective.terminal.key;

import java.util.Arrays;
import java.util.List;
import roguedetective.grid.Point;

/**
 * A key by its name in the settings file: a character, or a word such as {@code Left}, {@code Shift+Up} or {@code Ctrl+A}.
 *
 * @param text what was pasted
 * @param at where the mouse was
 */
public record Key(String name, String text, Point at) {
    public static final List<String> NAMED = List.of(
            "Left",
            "Right",
            "Up",
            "Down",
            "Home",
            "End",
            "PageUp",
            "PageDown",
            "Centre",
            "Enter",
            "Escape",
            "Tab",
            "Backspace",
            "Delete",
            "Insert",
            "Space",
            "F1",
            "F2",
            "F3",
            "F4",
            "F5",
            "F6",
            "F7",
            "F8",
            "F9",
            "F10",
            "F11",
            "F12");

    /** Not a key, but a reason to draw again. */
    public static final Key REDRAW = of("Redraw");
    /** The terminal has gone, or the game has been told to end. */
    public static final Key CLOSE = of("Close");

    /** The name of the terminal's answer to being asked where its cursor is. */
    public static final String POSITION = "Position";

    public static Key of(String name) {
        return new Key(name.equals(" ") ? "Space" : name, "", new Point(0, 0));
    }

    public boolean is(String... names) {
        return Arrays.asList(names).contains(name);
    }

    public boolean isCharacter() {
        return name.codePointCount(0, name.length()) == 1;
    }

    /** What it would add to a line of text. */
    public String typed() {
        return is("Space") ? " " : isCharacter() ? name : text;
    }
}
