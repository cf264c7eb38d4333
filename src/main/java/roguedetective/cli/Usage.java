package roguedetective.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.Spelling;

/** The whole grammar of the command line, its help, and its complaints. */
final class Usage {
    static final String NAME = "rogue-detective";

    private Usage() {}

    static Flags parse(String... arguments) {
        try {
            ParseResult top = commandLine(false).parseArgs(arguments);
            ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
            Map<Flag, String> given = new EnumMap<>(Flag.class);
            for (Flag flag : Flag.values()) {
                ParseResult holder = last.hasMatchedOption(flag.spelling()) ? last : top;
                if (holder.hasMatchedOption(flag.spelling())) {
                    given.put(flag, flag.label.isEmpty() ? "" : holder.matchedOptionValue(flag.spelling(), ""));
                }
            }
            String answer = top.isUsageHelpRequested() || last.isUsageHelpRequested()
                    ? help(last.commandSpec().name())
                    : top.isVersionHelpRequested()
                            ? NAME + " " + Program.version() + ", generator edition "
                                    + Wiring.dealers(Assets.builtIn(), List.of())
                                            .forSeeds()
                                            .edition() + "\n"
                            : null;
            return new Flags(
                    top.hasSubcommand() ? last.commandSpec().name() : Flags.PLAY, given, Optional.ofNullable(answer));
        } catch (CommandLine.ParameterException fault) {
            throw new BadInput(explain(fault) + " See --help.", fault);
        }
    }

    /** The groups are for help alone: in one, picocli lets a flag be given twice. */
    private static CommandLine commandLine(boolean grouped) {
        CommandSpec play = command(
                        grouped,
                        Flags.PLAY,
                        "A detective roguelike: walk a village, see through the murderer's trick, prove who did it.")
                .name(NAME);
        play.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .order(Flag.values().length + 1)
                .description("Print the version.")
                .build());
        play.usageMessage()
                .footerHeading("%nExamples:%n")
                .footer(
                        "  rogue-detective --case 'lower ashby' --rank sergeant",
                        "  rogue-detective --plain --case today",
                        "  rogue-detective solve --case 7 | rogue-detective --plain --case 7",
                        "  rogue-detective export --case 7 > case.json",
                        "  rogue-detective --file case.json",
                        "  rogue-detective survey --cases 1..1000 --rank inspector",
                        "",
                        "Exit status: 0 for success or a quit, 2 for a wrong call, 1 for other failures.",
                        "Saves and settings are in $ROGUE_DETECTIVE_HOME if that is set.");
        play.addSubcommand(
                "solve", command(grouped, "solve", "Print the --plain commands by which the bot wins a case."));
        play.addSubcommand("reveal", command(grouped, "reveal", "Print the truth of a case as JSON."));
        play.addSubcommand(
                "export",
                command(grouped, "export", "Print a case as a file, which plays the same in every later release."));
        play.addSubcommand("survey", command(grouped, "survey", "Measure many cases, and print the figures as JSON."));
        play.addSubcommand(
                "lines",
                command(grouped, "lines", "Show a writer which lines are overused or never reached, as JSON."));
        play.addSubcommand("bench", command(grouped, "bench", "Time generation, a turn and a frame."));
        // A new command must not take its name away from the seeds.
        return new CommandLine(play).setExpandAtFiles(false).setAllowSubcommandsAsOptionParameters(true);
    }

    private static CommandSpec command(boolean grouped, String name, String description) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
        ArgGroupSpec.Builder classic =
                ArgGroupSpec.builder().validate(false).heading("Classic cases, which have no trick and no theory:%n");
        List<Flag> flags = List.copyOf(Flag.of(name));
        for (Flag flag : flags) {
            OptionSpec.Builder builder = OptionSpec.builder(flag.spelling())
                    .description(flag.description)
                    .order(flags.indexOf(flag));
            OptionSpec option = (flag.label.isEmpty()
                            ? builder.arity("0")
                            : builder.paramLabel(flag.label).type(String.class))
                    .build();
            if (grouped && flag.isClassic()) {
                classic.addArg(option);
            } else {
                spec.addOption(option);
            }
        }
        if (!classic.args().isEmpty()) {
            spec.addArgGroup(classic.build());
        }
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(Flag.values().length)
                .description("Print this help.")
                .build());
    }

    /** One line, with a guess at what was meant. */
    private static String explain(CommandLine.ParameterException fault) {
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            CommandSpec spec = fault.getCommandLine().getCommandSpec();
            String word = unmatched.getUnmatched().get(0);
            List<String> known = Stream.concat(
                            spec.optionsMap().keySet().stream().filter(name -> name.length() > 2),
                            spec.subcommands().keySet().stream())
                    .toList();
            return "There is no " + (word.startsWith("-") ? "flag" : "command") + " \"" + word + "\"."
                    + Spelling.didYouMean(word.replaceAll("=.*", ""), known);
        }
        return fault.getMessage() + ".";
    }

    private static String help(String command) {
        CommandLine top = commandLine(true);
        return top.getSubcommands().getOrDefault(command, top).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }
}
