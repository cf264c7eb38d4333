package roguedetective.cli;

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
import roguedetective.content.TextFile;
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
        atMostOne(flags, Flag.PLAIN, Flag.WINDOW);
        atMostOne(flags, Flag.CONTINUE, Flag.DAILY, Flag.CAREER, Flag.GUIDED);
        for (Flag mode : List.of(Flag.CONTINUE, Flag.GUIDED, Flag.DAILY)) {
            atMostOne(flags, mode, Flag.SEED);
        }
        for (Flag mode : List.of(Flag.CONTINUE, Flag.GUIDED, Flag.CAREER)) {
            atMostOne(flags, mode, Flag.RANK);
        }
        atMostOne(flags, Flag.CAREER, Flag.NO_DANGER);
        Rank rank = Rank.valueOf(flags.value(Flag.RANK)
                .map(name -> oneOf("rank", name, Rank.names()))
                .orElse("constable")
                .toUpperCase(Locale.ROOT));
        Assets assets = flags.value(Flag.ASSETS)
                .map(folder -> Overlay.read(TextFile.path(folder)))
                .orElseGet(Assets::builtIn);
        if (flags.has(Flag.ASSETS)) {
            AssetCheck.run(assets);
        }
        Request request = new Request(
                flags,
                flags.value(Flag.SEED).map(Desk::tidySeed),
                rank,
                assets,
                flags.value(Flag.CAST)
                        .map(file -> CastFile.read(TextFile.path(file)))
                        .orElse(List.of()));
        request.settings(Settings.USUAL);
        request.seeds();
        if (List.of("solve", "reveal").contains(flags.command()) && request.seed.isEmpty()) {
            throw new BadInput(flags.command() + " needs a --seed.");
        }
        return request;
    }

    private static void atMostOne(Flags flags, Flag... rivals) {
        List<String> given = Lists.map(Lists.where(List.of(rivals), flags::has), Flag::spelling);
        if (given.size() > 1) {
            throw new BadInput(given.get(0) + " and " + given.get(1) + " cannot be used together.");
        }
    }

    private static String oneOf(String what, String typed, List<String> names) {
        return Lists.first(names, typed.strip()::equalsIgnoreCase)
                .orElseThrow(() -> new BadInput("There is no " + what + " \"" + typed + "\"."
                        + Spelling.didYouMean(typed, names) + " The " + what + "s are " + English.and(names) + "."));
    }

    /** The stored settings, with the flags over them. */
    Settings settings(Settings stored) {
        int font = flags.value(Flag.FONT_SIZE)
                .map(size -> size.matches("[0-9]{1,3}") ? Integer.parseInt(size) : 0)
                .orElse(stored.fontSize());
        if (font < Settings.SMALLEST_FONT || font > Settings.LARGEST_FONT) {
            throw new BadInput(
                    "--font-size must be from " + Settings.SMALLEST_FONT + " to " + Settings.LARGEST_FONT + ".");
        }
        return new Settings(
                flags.value(Flag.THEME)
                        .map(name -> oneOf("theme", name, Theme.names(assets)))
                        .orElse(stored.theme()),
                stored.ascii() || flags.has(Flag.ASCII),
                stored.mouse() && !flags.has(Flag.NO_MOUSE),
                stored.danger() && !flags.has(Flag.NO_DANGER),
                font,
                stored.keys());
    }

    /** The first and last of a survey's seeds. */
    List<Integer> seeds() {
        Optional<String> typed = flags.value(Flag.SEEDS);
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
                new Setup(Setup.Mode.SINGLE, !flags.has(Flag.NO_DANGER), false),
                Detective.recruit(assets),
                assets);
    }
}
