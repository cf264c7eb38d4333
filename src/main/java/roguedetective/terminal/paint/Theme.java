package roguedetective.terminal.paint;

import com.googlecode.lanterna.TextColor;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import roguedetective.content.Assets;
import roguedetective.content.English;
import roguedetective.content.Node;

/** The colour of each ink, brought down to what the terminal can show. */
public final class Theme {
    private static final Map<String, TextColor> BASIC = Map.of(
            "black",
            TextColor.ANSI.BLACK,
            "red",
            TextColor.ANSI.RED,
            "green",
            TextColor.ANSI.GREEN,
            "yellow",
            TextColor.ANSI.YELLOW,
            "blue",
            TextColor.ANSI.BLUE,
            "magenta",
            TextColor.ANSI.MAGENTA,
            "cyan",
            TextColor.ANSI.CYAN,
            "white",
            TextColor.ANSI.WHITE,
            "brightblue",
            TextColor.ANSI.BLUE_BRIGHT,
            "default",
            TextColor.ANSI.DEFAULT);

    /** A colour in full, or -1 for the terminal's own, and the basic colour that stands in for it. */
    private record Colour(int rgb, TextColor basic) {}

    private final Capabilities.Colours depth;
    private final Map<String, Colour> colours = new HashMap<>();

    private final Map<Integer, TextColor> inks = new HashMap<>();
    private final TextColor paper;

    public Theme(Assets assets, String name, Capabilities.Colours depth) {
        this.depth = depth;
        Node auto = assets.file("themes").get("auto");
        Node theme = assets.file("themes").get(name);
        for (String key : auto.keys()) {
            colours.put(key, parse((theme.has(key) ? theme : auto).get(key)));
        }
        paper = shown(colour("paper"));
    }

    public static List<String> names(Assets assets) {
        return assets.file("themes").keys();
    }

    private static Colour parse(Node node) {
        List<String> words = English.split(node.text().toLowerCase(Locale.ROOT));
        TextColor basic = words.isEmpty() ? null : BASIC.get(words.get(words.size() - 1));
        try {
            if (basic != null && (words.size() == 1 || words.get(0).length() == 7)) {
                return new Colour(words.size() == 1 ? -1 : HexFormat.fromHexDigits(words.get(0), 1, 7), basic);
            }
        } catch (IllegalArgumentException notHex) {
            // Answered below.
        }
        throw node.fault(
                "expected a colour such as \"#3f9142 green\": six hex digits, then one of the eight basic colours, brightblue or default.");
    }

    public TextColor paper() {
        return paper;
    }

    public boolean hasOwnPaper() {
        return !paper().equals(TextColor.ANSI.DEFAULT);
    }

    /** As 0xRRGGBB, or -1 to leave it be. A cursor made for the terminal's own paper can vanish on a theme's, and hide the {@code @}. */
    public int cursor() {
        return hasOwnPaper() ? colour("text").rgb : -1;
    }

    /** With only the basic colours, bold also makes a colour paler, which suits black paper alone. */
    public boolean isBold(Style style) {
        return style.bold()
                && (depth != Capabilities.Colours.SIXTEEN
                        || paper.equals(TextColor.ANSI.BLACK)
                        || ink(style).equals(TextColor.ANSI.DEFAULT));
    }

    public TextColor ink(Style style) {
        TextColor known = inks.get(style.code());
        if (known == null) {
            known = mix(style);
            inks.put(style.code(), known);
        }
        return known;
    }

    private TextColor mix(Style style) {
        Colour ink = colour(English.key(style.ink()));
        if (style.shade() == Style.Shade.NONE || ink.rgb < 0) {
            return shown(ink);
        }
        Colour light = colour(English.key(style.shade()));
        int share = style.shade() == Style.Shade.DUSK ? 35 : 65;
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int own = (ink.rgb >> shift) & 255;
            int cast = (light.rgb >> shift) & 255;
            mixed |= ((own * (100 - share) + cast * share) / 100) << shift;
        }
        return shown(new Colour(
                light.rgb < 0 ? ink.rgb : mixed, style.shade() == Style.Shade.DUSK ? ink.basic : light.basic));
    }

    private Colour colour(String key) {
        return Objects.requireNonNull(colours.get(key));
    }

    private TextColor shown(Colour colour) {
        int red = colour.rgb >> 16 & 255;
        int green = colour.rgb >> 8 & 255;
        int blue = colour.rgb & 255;
        return switch (depth) {
            case NONE -> TextColor.ANSI.DEFAULT;
            case SIXTEEN -> colour.basic;
            case INDEXED -> colour.rgb < 0 ? colour.basic : new TextColor.Indexed(indexed(red, green, blue));
            case TRUE -> colour.rgb < 0 ? colour.basic : new TextColor.RGB(red, green, blue);
        };
    }

    /** The levels of xterm's colour cube are not evenly spaced, as Lanterna's own conversion takes them to be. */
    private static int indexed(int red, int green, int blue) {
        boolean grey = Math.abs(red - green) + Math.abs(green - blue) < 16 && green > 8 && green < 240;
        return grey ? 232 + (green - 3) / 10 : 16 + 36 * level(red) + 6 * level(green) + level(blue);
    }

    private static int level(int value) {
        return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40;
    }
}
