package roguedetective.cli;

import java.util.EnumSet;
import java.util.List;
import roguedetective.content.English;
import roguedetective.grid.Lists;

/** The flags, in the order that help lists them. A label means that the flag takes a value. */
enum Flag {
    CASE(
            "NAME",
            "Any number or words; today is the daily case. An unfinished case is resumed. A name gives the same case only within one edition: to keep a case, export it.",
            "play solve reveal export"),
    CASES("FROM..TO", "Each case in a range of numbers. reveal prints a line for each.", "reveal survey lines"),
    SEED("TEXT", "Any number or words. An unfinished case is resumed.", "play solve reveal export"),
    SEEDS(
            "FROM..TO",
            "Each seed in a range. A survey takes 1..100 unless given; reveal prints a line for each.",
            "reveal survey"),
    FILE("FILE", "A case file, as export prints it. An unfinished case is resumed.", "play solve reveal"),
    RANK(
            "RANK",
            "constable (the default), sergeant, inspector or superintendent.",
            "play solve reveal export survey lines"),
    CONTINUE("", "Take up the latest unfinished case.", "play"),
    DAILY("", "Today's by UTC, the same for everyone.", "play"),
    CAREER(
            "",
            "Start or resume a career of five. A new one starts from --case if given, or with --seed is of classic cases.",
            "play"),
    GUIDED("", "A short one, with a guide.", "play"),
    PLAIN("", "Play by typed lines, for screen readers and scripts.", "play"),
    WINDOW("", "Play in a desktop window. Alt+Enter fills the screen.", "play"),
    FONT_SIZE("POINTS", "The window's font size.", "play"),
    ASCII("", "Draw with ASCII only.", "play"),
    THEME("NAME", "auto, dark, light, contrast or colourblind.", "play"),
    NO_MOUSE("", "Leave the mouse to the terminal.", "play"),
    NO_DANGER("", "No foes, no standing to lose, and a killer who sits still.", "play solve survey"),
    RELAXED("", "No deadline: the inquest waits until you accuse someone.", "play"),
    RECKLESS("", "Also play each case with the reckless bot.", "survey"),
    CAREERS("", "Play a career from each name or seed instead.", "survey"),
    CAST(
            "FILE",
            "Names for the villagers, one a line, each with he, she or they if you like.",
            "play solve reveal export survey"),
    ASSETS(
            "DIR",
            "A folder of files to lay over the built-in words and tables.",
            "play solve reveal export survey lines bench");

    final String label;
    final String description;
    private final String commands;

    Flag(String label, String description, String commands) {
        this.label = label;
        this.description = description;
        this.commands = commands;
    }

    /** Whether it deals classic cases, which help lists apart. */
    boolean isClassic() {
        return EnumSet.of(SEED, SEEDS, DAILY, GUIDED).contains(this);
    }

    String spelling() {
        return "--" + English.key(this).replace('_', '-');
    }

    static List<Flag> of(String command) {
        return Lists.where(
                List.of(values()), flag -> English.split(flag.commands).contains(command));
    }
}
