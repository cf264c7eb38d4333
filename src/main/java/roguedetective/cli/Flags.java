package roguedetective.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import roguedetective.content.Printable;
import roguedetective.content.Spelling;

/** The command line. It is built by hand because reading annotations would slow every start. */
final class Flags {
    static final String NAME = "rogue-detective";

    private final ParseResult parsed;

    private Flags(ParseResult parsed) {
        this.parsed = parsed;
    }

    /** Throws picocli's ParameterException for a wrong call. */
    static Flags parse(String... arguments) {
        return new Flags(commandLine().parseArgs(arguments));
    }

    static CommandLine commandLine() {
        CommandSpec play = command(
                        "A detective roguelike: walk a village, catch the liars, prove who did the murder.",
                        true,
                        flag("--continue", "Take up the latest unfinished case."),
                        flag("--daily", "Today's case by UTC, the same for everyone."),
                        flag(
                                "--career",
                                "Start or resume a career of five cases. With --seed, a new career starts from that seed."),
                        flag("--guided", "The short first case, with a guide."),
                        flag("--plain", "Play by typed lines, for screen readers and scripts."),
                        flag("--window", "Play in a desktop window. Alt+Enter fills the screen."),
                        option("--font-size", "POINTS", "The window's font size."),
                        flag("--ascii", "Draw with ASCII only."),
                        option("--theme", "NAME", "auto, dark, light, contrast or colourblind."),
                        flag("--no-mouse", "Leave the mouse to the terminal."),
                        OptionSpec.builder("-V", "--version")
                                .versionHelp(true)
                                .description("Print the version.")
                                .build())
                .name(NAME);
        play.usageMessage()
                .footerHeading("%nExamples:%n")
                .footer(
                        "  rogue-detective                                  the title menu",
                        "  rogue-detective --seed 'lower ashby' --rank sergeant",
                        "  rogue-detective --plain --daily                  today's case, as prose",
                        "  rogue-detective solve --seed 7 | rogue-detective --plain --seed 7",
                        "  rogue-detective survey --seeds 1..1000 --rank inspector",
                        "",
                        "Exit status: 0 for success or a quit, 2 for a wrong call, 1 for other failures.",
                        "Saves and settings are in $ROGUE_DETECTIVE_HOME if that is set.");
        play.addSubcommand("solve", command("Print the --plain commands by which the bot wins a case.", true));
        play.addSubcommand("reveal", command("Print the truth of a case as JSON.", true));
        play.addSubcommand(
                "survey",
                command(
                        "Measure many cases, and print the figures as JSON.",
                        false,
                        option("--seeds", "FROM..TO", "The seeds; 1..100 unless given."),
                        flag("--reckless", "Also play each case with the reckless bot."),
                        flag("--careers", "Play a career from each seed instead.")));
        play.addSubcommand(
                "bench", command("Time generation, a turn and a frame, at the usual size and at ten times it.", false));
        return new CommandLine(play).setExpandAtFiles(false);
    }

    private static CommandSpec command(String description, boolean oneCase, OptionSpec... own) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
        if (oneCase) {
            spec.addOption(option("--seed", "TEXT", "Any number or words. An unfinished case is resumed."));
        }
        spec.addOption(option("--rank", "RANK", "constable (the default), sergeant, inspector or superintendent."));
        for (OptionSpec option : own) {
            spec.addOption(option);
        }
        spec.addOption(flag("--no-danger", "No foes, no standing to lose, and a killer who sits still."));
        spec.addOption(option(
                "--cast", "FILE", "Names for the villagers, one a line, each with he, she or they if you like."));
        spec.addOption(option("--assets", "DIR", "A folder of files to lay over the built-in words and tables."));
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }

    private static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    private static OptionSpec option(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    private ParseResult last() {
        return parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    }

    /** Empty for the game itself. */
    String subcommand() {
        return parsed.hasSubcommand() ? last().commandSpec().name() : "";
    }

    String usage() {
        return last().commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    boolean has(String name) {
        return last().hasMatchedOption(name) || parsed.hasMatchedOption(name);
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(
                (last().hasMatchedOption(name) ? last() : parsed).<String>matchedOptionValue(name, null));
    }

    /** Says what is wrong in one line, with a guess at what was meant. */
    static String explain(CommandLine.ParameterException fault) {
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            CommandSpec spec = fault.getCommandLine().getCommandSpec();
            String word = unmatched.getUnmatched().get(0);
            List<String> known = Stream.concat(
                            spec.optionsMap().keySet().stream().filter(name -> name.length() > 2),
                            spec.subcommands().keySet().stream())
                    .toList();
            return Printable.of("There is no " + (word.startsWith("-") ? "flag" : "command") + " \"" + word + "\"."
                    + Spelling.didYouMean(word.replaceAll("=.*", ""), known));
        }
        return Printable.of(fault.getMessage() + ".");
    }
}
