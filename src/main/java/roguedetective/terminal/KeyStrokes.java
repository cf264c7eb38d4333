package roguedetective.terminal;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.util.List;
import roguedetective.grid.Lists;
import roguedetective.terminal.key.Key;

/** Lanterna's names for keys, for whatever reads them through the screen. The game's own {@link Key} also holds a paste. */
final class KeyStrokes {
    private KeyStrokes() {}

    static KeyStroke of(Key key) {
        boolean control = key.name().startsWith("Ctrl+");
        boolean shift = key.name().startsWith("Shift+");
        String name = control || shift ? key.name().substring(key.name().indexOf('+') + 1) : key.name();
        if (name.length() == 1 || name.equals("Space")) {
            char typed = name.length() == 1 ? name.charAt(0) : ' ';
            return new KeyStroke(control ? Character.toLowerCase(typed) : typed, control, false, shift);
        }
        KeyType type = key.is(Key.CLOSE.name())
                ? KeyType.EOF
                : Lists.first(
                                List.of(KeyType.values()),
                                each -> each.name().equals(name) || each.name().equals("Arrow" + name))
                        .orElse(KeyType.Unknown);
        return new KeyStroke(type, control, false, shift);
    }
}
