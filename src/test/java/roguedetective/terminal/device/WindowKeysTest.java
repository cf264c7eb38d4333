package roguedetective.terminal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Container;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import roguedetective.grid.Point;

class WindowKeysTest {
    private final Container window = new Container();
    private final List<String> names = new ArrayList<>();
    private final WindowKeys keys = new WindowKeys(key -> names.add(key.name()));

    @Test
    void whatADeadKeyMakesIsTypedOnceItIsWhole() {
        for (int committed = 0; committed <= 1; committed++) {
            keys.composed(new InputMethodEvent(
                    window,
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                    0,
                    new AttributedString(committed == 0 ? "´" : "é").getIterator(),
                    committed,
                    null,
                    null));
        }
        "🔬"
                .chars()
                .forEach(half ->
                        keys.key(new KeyEvent(window, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, (char) half)));
        assertThat(names).containsExactly("é", "🔬");
    }

    @Test
    void partOfANotchScrollsNeitherWay() {
        for (int notches : new int[] {0, 0, -1}) {
            keys.wheel(
                    new MouseWheelEvent(
                            window,
                            MouseEvent.MOUSE_WHEEL,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            false,
                            MouseWheelEvent.WHEEL_UNIT_SCROLL,
                            3,
                            notches,
                            -0.4),
                    new Point(0, 0));
        }
        assertThat(names).containsExactly("WheelUp");
    }
}
