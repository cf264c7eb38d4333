package roguedetective.terminal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.content.Printable;
import roguedetective.support.Cases;
import roguedetective.support.Emulator;
import roguedetective.terminal.Display;
import roguedetective.terminal.KeyReader;
import roguedetective.terminal.device.Offscreen;

class GlyphsTest {
    private final Emulator screen = new Emulator(20, 2);
    private final Offscreen device = new Offscreen(screen, 20, 2, Capabilities.FULL);

    private void show(Display display, String text) throws IOException {
        display.startScreen();
        display.show(canvas -> canvas.text(0, 0, Printable.of(text), Style.PLAIN));
    }

    private Display display() throws IOException {
        return new Display(device, new Theme(Cases.ASSETS, "auto", Capabilities.Colours.NONE), false);
    }

    /** The widths are those of glibc's wcwidth. */
    @ParameterizedTest
    @CsvSource({
        "231A,2", "26A1,2", "2B50,2", "2603,1", "301,0", "200D,0", "FE0F,0", "1160,0", "1D400,1", "1F1EC,1", "1F3FD,2",
        "1F52C,2", "FF71,1", "738B,2"
    })
    void aCharacterIsAsWideAsTheCLibraryHasIt(String hex, int columns) {
        assertThat(Glyphs.width(Integer.parseInt(hex, 16))).isEqualTo(columns);
    }

    @Test
    void accentsAndJoinersReachTheTerminalAndControlsOfDirectionDoNot() throws IOException {
        try (Display display = display()) {
            show(display, "q 👩\u200d🔬 \u202e");
            show(display, "q\u0323 👩\u200d🔬 \u202e");
        }
        assertThat(screen.output()).contains("q\u0323", "👩\u200d", "🔬").doesNotContain("\u202e");
    }

    @Test
    void whereLinesAreDrawnWideOnlyWhatIsKnownToBeWideIsSent() throws IOException {
        try (Display display = display()) {
            device.keyboard().post("\u001b[2;7R".getBytes(StandardCharsets.UTF_8));
            new KeyReader(display).read();
            show(display, "─é王Я|");
            assertThat(screen.output()).contains("-e王").endsWith("Я\u001b[1;7H|\u001b[?25l");
        }
    }
}
