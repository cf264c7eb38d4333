package roguedetective.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.content.English;
import roguedetective.content.Node;
import roguedetective.support.Cases;
import roguedetective.support.Emulator;
import roguedetective.terminal.device.Offscreen;
import roguedetective.terminal.paint.Capabilities;
import roguedetective.terminal.paint.Ink;
import roguedetective.terminal.paint.Style;
import roguedetective.terminal.paint.Theme;

class ColoursTest {
    private static String drawnUnder(String variable) throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of("TERM", "xterm-256color"));
        environment.put(variable.substring(0, variable.indexOf('=')), variable.substring(variable.indexOf('=') + 1));
        Capabilities capabilities = Capabilities.of(environment);
        Emulator screen = new Emulator(10, 2);
        try (Display display = new Display(
                new Offscreen(screen, 10, 2, capabilities),
                new Theme(Cases.ASSETS, "auto", capabilities.colours()),
                false)) {
            display.startScreen();
            display.show(canvas -> canvas.text(0, 0, "♣é\u001b", Style.of(Ink.TREE)));
        }
        return screen.output();
    }

    @ParameterizedTest
    @CsvSource({
        "COLORTERM=truecolor,[38;2;0;135;0m&e?",
        "TERM=xterm-256color,[38;5;28m&e?",
        "TERM=linux,[32m&e?",
        "NO_COLOR=1,[2J&e?",
        "LANG=en_GB.utf8,m♣é?"
    })
    void coloursAndGlyphsFollowTheEnvironment(String variable, String expected) throws IOException {
        assertThat(drawnUnder(variable)).contains(expected);
    }

    /** By the WCAG contrast ratio. The usual theme does not know its background, and so must do on both. */
    @Test
    void everyInkOfEveryThemeCanBeRead() {
        Node themes = Cases.ASSETS.file("themes");
        for (String name : themes.keys()) {
            Node theme = themes.get(name);
            for (String paper : name.equals("auto") ? List.of("#000000", "#ffffff") : List.of(theme.text("paper"))) {
                for (Ink ink : Ink.values()) {
                    String colour = theme.text(English.key(ink));
                    double ratio = colour.startsWith("#") ? luminance(colour) / luminance(paper) : 21;
                    assertThat(Math.max(ratio, 1 / ratio))
                            .as("%s %s on %s", name, ink, paper)
                            .isGreaterThan(ink == Ink.FRAME ? 2.5 : 3);
                }
            }
        }
    }

    private static double luminance(String colour) {
        double[] weights = {0.2126, 0.7152, 0.0722};
        return 0.05
                + IntStream.range(0, 3)
                        .mapToDouble(i -> weights[i]
                                * Math.pow(
                                        (HexFormat.fromHexDigits(colour, 1 + 2 * i, 3 + 2 * i) / 255.0 + 0.055) / 1.055,
                                        2.4))
                        .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "screen.xterm-256color,STY,INDEXED",
        "screen,HOME,SIXTEEN",
        "screen-256color,TMUX,TRUE",
        "xterm,HOME,TRUE"
    })
    void gnuScreenIsNotBelievedAboutTrueColour(String term, String variable, Capabilities.Colours colours) {
        assertThat(Capabilities.of(Map.of("TERM", term, "COLORTERM", "truecolor", variable, "1"))
                        .colours())
                .isEqualTo(colours);
    }

    /** In xterm's palette, where bold makes a colour bright. Scenery is told by its shape, and is left out. */
    @ParameterizedTest
    @CsvSource({
        "auto,#000000",
        "auto,#ffffff",
        "light,#e5e5e5",
        "dark,#000000",
        "contrast,#000000",
        "colourblind,#000000"
    })
    void withTheBasicColoursPeopleAndWordsCanBeRead(String name, String paper) {
        List<String> palette = English.split("#000000 #cd0000 #00cd00 #cdcd00 #0000ee #cd00cd #00cdcd #e5e5e5"
                + " #7f7f7f #ff0000 #00ff00 #ffff00 #5c5cff #ff00ff #00ffff #ffffff");
        Theme theme = new Theme(Cases.ASSETS, name, Capabilities.Colours.SIXTEEN);
        for (Ink ink : EnumSet.range(Ink.TEXT, Ink.ITEM)) {
            for (Style style : List.of(Style.of(ink), Style.of(ink).inBold())) {
                int code = Integer.parseInt(
                        new String(theme.ink(style).getForegroundSGRSequence(), StandardCharsets.US_ASCII));
                double ratio = code == 39
                        ? 21
                        : luminance(palette.get(code % 10 + (code >= 90 || theme.isBold(style) ? 8 : 0)))
                                / luminance(paper);
                assertThat(Math.max(ratio, 1 / ratio)).as("%s", style).isGreaterThan(3);
            }
        }
    }

    @Test
    void aThemeWithItsOwnPaperTintsTheCursorAndPutsItBack() throws IOException {
        for (String name : List.of("auto", "light")) {
            Emulator screen = new Emulator(10, 2);
            try (Display display = new Display(
                    new Offscreen(screen, 10, 2, Capabilities.FULL),
                    new Theme(Cases.ASSETS, name, Capabilities.Colours.TRUE),
                    false)) {
                display.startScreen();
                display.doResizeIfNecessary();
                display.refresh();
            }
            assertThat(screen.output().replaceAll("\u001b\\[[^a-zA-Z]*[a-zA-Z]| ", ""))
                    .isEqualTo(name.equals("auto") ? "" : "\u001b]12;#1c1c1c\u0007\u001b]112\u0007");
        }
    }
}
