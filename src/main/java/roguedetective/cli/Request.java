package roguedetective.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Dealers;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Overlay;
import roguedetective.content.Spelling;
import roguedetective.content.TextFile;
import roguedetective.grid.Lists;
import roguedetective.measure.SeedRange;
import roguedetective.measure.Vetting;
import roguedetective.store.Seeds;
import roguedetective.store.Settings;
import roguedetective.store.cast.CastFile;
import roguedetective.terminal.paint.Theme;
import roguedetective.village.Guest;

/** What was asked for on the command line, checked. Anything wrong here is a wrong call. */
record Request(
        Flags flags,
        Optional<String> seed,
        Rank rank,
        Assets assets,
        List<Guest> cast,
        Dealers dealers,
        Optional<CaseFile> file) {

    static Request of(Flags flags) {
        atMostOne(flags, Flag.PLAIN, Flag.WINDOW);
        atMostOne(flags, Flag.CONTINUE, Flag.DAILY, Flag.CAREER, Flag.GUIDED);
        for (Flag rival :
                List.of(Flag.SEED, Flag.SEEDS, Flag.CASES, Flag.FILE, Flag.CONTINUE, Flag.DAILY, Flag.GUIDED)) {
            atMostOne(flags, Flag.CASE, rival);
        }
        for (Flag rival : List.of(Flag.SEED, Flag.SEEDS, Flag.FILE)) {
            atMostOne(flags, Flag.CASES, rival);
        }
        for (Flag mode : List.of(Flag.CONTINUE, Flag.GUIDED, Flag.DAILY)) {
            atMostOne(flags, mode, Flag.SEED);
        }
        for (Flag mode : List.of(Flag.CONTINUE, Flag.GUIDED, Flag.CAREER)) {
            atMostOne(flags, mode, Flag.RANK);
        }
        atMostOne(flags, Flag.CAREER, Flag.NO_DANGER);
        for (Flag rival : List.of(Flag.CAREER, Flag.SEED, Flag.DAILY, Flag.GUIDED)) {
            atMostOne(flags, rival, Flag.RELAXED);
        }
        for (Flag rival : List.of(
                Flag.SEED, Flag.SEEDS, Flag.RANK, Flag.CAST, Flag.CONTINUE, Flag.DAILY, Flag.CAREER, Flag.GUIDED)) {
            atMostOne(flags, Flag.FILE, rival);
        }
        if (flags.command().equals("reveal")) {
            atMostOne(flags, Flag.SEED, Flag.SEEDS);
        }
        Rank rank = Rank.valueOf(flags.value(Flag.RANK)
                .map(name -> oneOf("rank", name, Rank.names()))
                .orElse("constable")
                .toUpperCase(Locale.ROOT));
        Assets assets = flags.value(Flag.ASSETS)
                .map(folder -> Overlay.read(TextFile.path(folder)))
                .orElseGet(Assets::builtIn);
        if (flags.has(Flag.ASSETS)) {
            Wiring.check(assets);
        }
        Optional<String> seed = flags.value(Flag.SEED)
                .map(Seeds::tidy)
                .or(() -> flags.value(Flag.CASE).map(Seeds::caseName));
        List<Guest> cast = flags.value(Flag.CAST)
                .map(file -> CastFile.read(TextFile.path(file)))
                .orElse(List.of());
        Dealers dealers = Wiring.dealers(assets, cast);
        Request request = new Request(
                flags,
                seed,
                rank,
                assets,
                cast,
                dealers,
                flags.value(Flag.FILE).map(file -> Vetting.read(TextFile.path(file), dealers, assets)));
        request.settings(Settings.USUAL);
        request.seeds();
        if (List.of("solve", "reveal", "export").contains(flags.command())
                && seed.isEmpty()
                && request.file.isEmpty()
                && !request.isRange()) {
            throw new BadInput(flags.command() + " needs a --case"
                    + (flags.command().equals("export") ? " or a --seed." : ", a --seed or a --file."));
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
                stored.relaxed() || flags.has(Flag.RELAXED),
                font,
                stored.keys());
    }

    SeedRange seeds() {
        Flag flag = flags.has(Flag.CASES) ? Flag.CASES : Flag.SEEDS;
        return flags.value(flag)
                .map(typed -> SeedRange.parse(typed, English.key(flag)))
                .orElse(SeedRange.USUAL);
    }

    boolean isRange() {
        return flags.has(Flag.SEEDS) || flags.has(Flag.CASES);
    }

    /** The dealer of the case or cases that were named. */
    Dealer dealer() {
        return flags.has(Flag.CASE) || flags.has(Flag.CASES) ? dealers.forNames() : dealers.forSeeds();
    }

    /** The one case that a subcommand was given. */
    CaseFile theCase() {
        return file.orElseGet(() -> dealer().deal(seed.orElseThrow(), rank));
    }

    boolean danger() {
        return !flags.has(Flag.NO_DANGER);
    }
}
