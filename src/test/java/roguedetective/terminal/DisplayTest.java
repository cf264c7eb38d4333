package roguedetective.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import roguedetective.support.Cases;
import roguedetective.support.Emulator;
import roguedetective.terminal.device.Offscreen;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Theme;

/** The display, as anything written for Lanterna would use it. */
class DisplayTest {
    private final Emulator terminal = new Emulator(10, 3);
    private final Offscreen device = new Offscreen(terminal, 10, 3, Capabilities.FULL);
    private final Screen screen =
            new Display(device, new Theme(Cases.ASSETS, "auto", Capabilities.Colours.TRUE), false);

    private void start() throws IOException {
        screen.startScreen();
        screen.doResizeIfNecessary();
    }

    @Test
    void nothingIsSentBeforeTheStartOrAfterTheStop() throws IOException {
        screen.refresh();
        assertThat(terminal.output()).isEmpty();
        start();
        screen.refresh();
        screen.stopScreen();
        screen.refresh();
        screen.close();
        assertThat(terminal.output())
                .startsWith("\u001b[?1049h")
                .endsWith("\u001b[?1049l")
                .containsOnlyOnce("\u001b[?1049l");
    }

    @Test
    void whatIsDrawnShowsOnARefreshWhichSendsOnlyWhatChanged() throws IOException {
        start();
        screen.newTextGraphics().putString(1, 1, "Ada 王", SGR.BOLD);
        assertThat(screen.getFrontCharacter(1, 1).getCharacterString()).isEqualTo(" ");
        screen.refresh();
        assertThat(screen.getFrontCharacter(1, 1))
                .isEqualTo(screen.getBackCharacter(1, 1))
                .matches(cell -> cell.is('A') && cell.isBold());

        int sent = terminal.output().length();
        screen.newTextGraphics().putString(1, 1, "Ida", SGR.BOLD);
        screen.refresh();
        assertThat(terminal.output().substring(sent)).isEqualTo("\u001b[2;2HI");
        screen.scrollLines(0, 2, 1);
        screen.refresh();
        assertThat(terminal.text()).isEqualTo(" Ida 王\n\n\n");
    }

    @Test
    void keysAndResizesComeThroughIt() throws IOException {
        start();
        assertThat(screen.pollInput()).isNull();
        device.keyboard().post("h\u001b[A".getBytes(StandardCharsets.UTF_8));
        assertThat(List.of(screen.readInput(), screen.readInput()))
                .containsExactly(new KeyStroke('h', false, false), new KeyStroke(KeyType.ArrowUp));
        device.resize(20, 5);
        screen.readInput();
        assertThat(screen.doResizeIfNecessary()).isEqualTo(new TerminalSize(20, 5));
        assertThat(screen.doResizeIfNecessary()).isNull();
    }
}
