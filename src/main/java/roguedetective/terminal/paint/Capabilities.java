package roguedetective.terminal.paint;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import roguedetective.grid.Lists;

/** What the terminal can show, as the environment tells it. */
public record Capabilities(Colours colours, boolean unicode) {
    /** How many colours. */
    public enum Colours {
        NONE,
        SIXTEEN,
        INDEXED,
        TRUE
    }

    public static final Capabilities FULL = new Capabilities(Colours.TRUE, true);

    public static Capabilities of(Map<String, String> environment) {
        String term = environment.getOrDefault("TERM", "");
        // GNU Screen passes on the COLORTERM of the terminal around it, and cannot show true colour itself.
        boolean screen =
                environment.containsKey("STY") || (term.startsWith("screen") && !environment.containsKey("TMUX"));
        String colourTerm = screen ? "" : environment.getOrDefault("COLORTERM", "");
        boolean windows = environment.containsKey("SystemRoot") || environment.containsKey("SYSTEMROOT");
        Colours colours = !environment.getOrDefault("NO_COLOR", "").isEmpty()
                        || term.startsWith("vt")
                        || term.endsWith("-mono")
                        || term.endsWith("-m")
                ? Colours.NONE
                : colourTerm.equals("truecolor") || colourTerm.equals("24bit") || term.endsWith("-direct")
                        ? Colours.TRUE
                        : term.contains("256")
                                        || term.contains("kitty")
                                        || term.equals("alacritty")
                                        || term.equals("foot")
                                        || windows
                                ? Colours.INDEXED
                                : Colours.SIXTEEN;
        return new Capabilities(colours, windows || speaksUtf8(environment));
    }

    /** The launcher may run Java under another locale, and then passes the player's on in the first of these. */
    public static boolean speaksUtf8(Map<String, String> environment) {
        String locale = Lists.first(
                        Lists.map(
                                List.of("ROGUE_DETECTIVE_LOCALE", "LC_ALL", "LC_CTYPE", "LANG"),
                                name -> environment.getOrDefault(name, "")),
                        value -> !value.isEmpty())
                .orElse("");
        return locale.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8");
    }
}
