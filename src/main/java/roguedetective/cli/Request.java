package roguedetective.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Overlay;
import roguedetective.content.Spelling;
import roguedetective.deduction.Rank;
import roguedetective.grid.Lists;
import roguedetective.mystery.Mysteries;
import roguedetective.mystery.Mystery;
import roguedetective.play.Detective;
import roguedetective.play.Investigation;
import roguedetective.play.Setup;
import roguedetective.store.CastFile;
import roguedetective.store.Desk;
import roguedetective.store.Settings;
import roguedetective.terminal.Theme;
import roguedetective.village.Guest;

/** What was asked for on the command line, checked. Anything wrong here is a wrong call. */
record Request(Flags flags, Optional<String> seed, Rank rank, Assets assets, List<Guest> cast) {
    private static final int MOST_SEEDS = 1_000_000;

    static Request of(Flags flags) {
        atMostOne(flags, "--plain", "--window");
        atMostOne(flags, "--continue", "--daily", "--career", "--guided");
        for (String mode : List.of("--continue", "--guided", "--daily")) {
            atMostOne(flags, mode, "--seed");
        }
        for (String mode : List.of("--continue", "--guided", "--career")) {
            atMostOne(flags, mode, "--rank");
        }
        atMostOne(flags, "--career", "--no-danger");
        Rank rank = Rank.valueOf(flags.value("--rank")
                .map(name -> oneOf("rank", name, Rank.names()))
                .orElse("constable")
                .toUpperCase(Locale.ROOT));
        Assets assets = flags.value("--assets")
                .map(folder -> Overlay.read(path(folder)))
                .orElseGet(Assets::builtIn);
        if (flags.has("--assets")) {
            AssetCheck.run(assets);
        }
        Request request = new Request(
                flags,
                flags.value("--seed").map(Desk::tidySeed),
                rank,
                assets,
                flags.value("--cast").map(file -> CastFile.read(path(file))).orElse(List.of()));
        request.settings(Settings.USUAL);
        request.seeds();
        if (List.of("solve", "reveal").contains(flags.subcommand()) && request.seed.isEmpty()) {
            throw new BadInput(flags.subcommand() + " needs a --seed.");
        }
        return request;
    }

    private static void atMostOne(Flags flags, String... names) {
        List<String> given = Lists.where(List.of(names), flags::has);
        if (given.size() > 1) {
            throw new BadInput(given.get(0) + " and " + given.get(1) + " cannot be used together.");
        }
    }

    private static String oneOf(String what, String typed, List<String> names) {
        return Lists.first(names, typed.strip()::equalsIgnoreCase)
                .orElseThrow(() -> new BadInput("There is no " + what + " \"" + typed + "\"."
                        + Spelling.didYouMean(typed, names) + " The " + what + "s are " + English.and(names) + "."));
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException fault) {
            throw new BadInput("\"" + typed + "\" is not a path.", fault);
        }
    }

    /** The stored settings, with the flags over them. */
    Settings settings(Settings stored) {
        int font = flags.value("--font-size")
                .map(size -> size.matches("[0-9]{1,3}") ? Integer.parseInt(size) : 0)
                .orElse(stored.fontSize());
        if (font < Settings.SMALLEST_FONT || font > Settings.LARGEST_FONT) {
            throw new BadInput(
                    "--font-size must be from " + Settings.SMALLEST_FONT + " to " + Settings.LARGEST_FONT + ".");
        }
        return new Settings(
                flags.value("--theme")
                        .map(name -> oneOf("theme", name, Theme.names(assets)))
                        .orElse(stored.theme()),
                stored.ascii() || flags.has("--ascii"),
                stored.mouse() && !flags.has("--no-mouse"),
                stored.danger() && !flags.has("--no-danger"),
                font,
                stored.keys());
    }

    /** The first and last of a survey's seeds. */
    List<Integer> seeds() {
        Optional<String> typed = flags.value("--seeds");
        if (typed.isEmpty()) {
            return List.of(1, 100);
        }
        Matcher range = Pattern.compile("([0-9]{1,9})(?:\\.\\.([0-9]{1,9}))?")
                .matcher(typed.get().strip());
        int from = range.matches() ? Integer.parseInt(range.group(1)) : 1;
        int to = !range.matches() ? 0 : range.group(2) == null ? from : Integer.parseInt(range.group(2));
        if (to < from || to - from >= MOST_SEEDS) {
            throw new BadInput("--seeds takes a range such as 1..1000, of at most " + MOST_SEEDS + " seeds.");
        }
        return List.of(from, to);
    }

    Mysteries mysteries() {
        return new Mysteries(assets, cast);
    }

    Investigation open(Mystery mystery) {
        return Investigation.open(
                mystery,
                new Setup(Setup.Mode.SINGLE, !flags.has("--no-danger"), false),
                Detective.recruit(assets),
                assets);
    }
}
