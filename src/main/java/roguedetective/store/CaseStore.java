package roguedetective.store;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import roguedetective.casefile.Rank;
import roguedetective.casefile.Rulebook;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealers;
import roguedetective.casefile.truth.Variety;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.career.Career;
import roguedetective.play.known.View;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.store.disk.CaseLock;
import roguedetective.store.disk.SafeFile;
import roguedetective.village.Guest;

/** Opens cases, new or saved, for the full-screen game and the plain one alike. One case is open at a time. */
public final class CaseStore {

    private static final String GUIDED_SEED = "first case";
    private static final int GUIDED_SUSPECTS = 4;
    private static final int RECENT_FINISHED = 5;
    private static final int RECENT_UNFINISHED = 2;

    /** A save that can be taken up again. */
    public record Unfinished(String key, String title) {}

    /** A case as it ended, and the way to play it again as a repeat. */
    public record Finished(Investigation game, Supplier<OpenCase> again) {}

    private final Home home;
    private final Assets assets;
    private final Dealers dealers;
    private final CaseKeys keys;
    private final Records records;
    private final Careers careers;
    private final Notices notices = new Notices();
    private volatile @Nullable OpenCase current;
    private Settings settings = Settings.USUAL;
    private Function<Investigation, Optional<Integer>> par = game -> Optional.empty();

    public CaseStore(Home home, Assets assets, List<Guest> cast, Dealers dealers) {
        this.home = home;
        this.assets = assets;
        this.dealers = dealers;
        keys = new CaseKeys(cast, assets);
        records = new Records(home);
        careers = new Careers(home, assets, new Variety(dealers.forNames()), notices);
    }

    public Home home() {
        return home;
    }

    public Assets assets() {
        return assets;
    }

    public Records records() {
        return records;
    }

    public Careers careers() {
        return careers;
    }

    public Notices notices() {
        return notices;
    }

    /** Of the cases that it opens when asked for a new one. */
    public Rulebook rulebook() {
        return dealers.forNames().rulebook();
    }

    public Rulebook seedsRulebook() {
        return dealers.forSeeds().rulebook();
    }

    /** The game of the case last opened. */
    public Optional<Investigation> game() {
        return Optional.ofNullable(current).map(OpenCase::game);
    }

    /** For single cases opened from now on. */
    public void follow(Settings chosen) {
        settings = chosen;
    }

    /** How to work out the minutes that a case should take, which needs a player. */
    public void setPar(Function<Investigation, Optional<Integer>> player) {
        par = player;
    }

    Optional<Integer> par(Investigation game) {
        return par.apply(game);
    }

    /** A career is played as it comes, and a classic case always has its deadline. */
    private Setup setup(Setup.Mode mode, CaseFile file, boolean repeat) {
        boolean single = mode == Setup.Mode.SINGLE;
        return new Setup(
                mode,
                mode == Setup.Mode.CAREER || (single && settings.danger()),
                repeat,
                single && settings.relaxed() && file.judge().stage().isPresent());
    }

    /** Resumes the case if it is unfinished. */
    public OpenCase open(String seed, Rank rank) {
        return open(seed, rank, dealers.forSeeds().suspects(rank), Setup.Mode.SINGLE, Profile.recruit(assets));
    }

    /** A name at random, whose trick, occasion and motive are not those of the last few cases, finished or not. */
    public String freshName() {
        List<String> finished =
                Lists.map(Lists.where(records.all(), line -> CaseKeys.isNamed(line.key())), Records.Line::seed);
        List<String> unfinished = unfinished().stream()
                .flatMap(save -> keys.nameIn(save.key()).stream())
                .limit(RECENT_UNFINISHED)
                .toList();
        List<String> played =
                new ArrayList<>(finished.subList(Math.max(0, finished.size() - RECENT_FINISHED), finished.size()));
        played.addAll(unfinished);
        String first = Seeds.random();
        Dice dice = Dice.of(first);
        return played.isEmpty() ? first : new Variety(dealers.forNames()).unlike(played, turn -> Seeds.drawn(dice));
    }

    /** A case by its name, and not by a seed. It too is resumed. */
    public OpenCase openNamed(String name, Rank rank) {
        return open(
                keys.ofNamed(name, rank, Setup.Mode.SINGLE),
                Setup.Mode.SINGLE,
                Profile.recruit(assets),
                () -> dealers.forNames().deal(name, rank));
    }

    /** A case that was dealt elsewhere. It too is resumed if it is unfinished. */
    public OpenCase open(CaseFile file) {
        return open(keys.of(file), Setup.Mode.SINGLE, Profile.recruit(assets), () -> file);
    }

    public OpenCase openGuided() {
        return open(GUIDED_SEED, Rank.CONSTABLE, GUIDED_SUSPECTS, Setup.Mode.GUIDED, Profile.recruit(assets));
    }

    public OpenCase open(Career career) {
        if (!career.names().isEmpty()) {
            return open(
                    keys.ofNamed(career.caseSeed(), career.rank(), Setup.Mode.CAREER),
                    Setup.Mode.CAREER,
                    career.detective(),
                    () -> dealers.forNames().deal(career.caseSeed(), career.rank()));
        }
        return open(
                career.caseSeed(),
                career.rank(),
                dealers.forSeeds().suspects(career.rank()),
                Setup.Mode.CAREER,
                career.detective());
    }

    private OpenCase open(String seed, Rank rank, int suspects, Setup.Mode mode, Profile detective) {
        return open(
                keys.of(seed, rank, mode),
                mode,
                detective,
                () -> dealers.forSeeds().deal(seed, rank, suspects));
    }

    private OpenCase open(String key, Setup.Mode mode, Profile detective, Supplier<CaseFile> deal) {
        return open(key, true, () -> {
            CaseFile file = deal.get();
            Setup setup = setup(mode, file, records.hasFinished(key));
            return new CaseSave(file, Investigation.open(file, setup, detective, records.acquaintance(), assets));
        });
    }

    /** The finished case at this position in the record. Empty if only its report was kept. */
    public Optional<Finished> finished(int position) {
        return Records.kept(records.report(position))
                .read(text -> CaseSave.parse(text, dealers, assets), false, notices::add)
                .filter(save -> save.game.ending().isPresent())
                .map(save -> new Finished(save.game, () -> again(save.file)));
    }

    private OpenCase again(CaseFile file) {
        return open(
                keys.of(file),
                true,
                () -> new CaseSave(
                        file,
                        Investigation.open(
                                file,
                                setup(Setup.Mode.SINGLE, file, true),
                                Profile.recruit(assets),
                                records.acquaintance(),
                                assets)));
    }

    public OpenCase resume(Unfinished save) {
        return open(save.key(), false, () -> {
            throw new BadInput(String.join(" ", notices.take()) + " That case cannot be continued.");
        });
    }

    private OpenCase open(String key, boolean startsAfresh, Supplier<CaseSave> deal) {
        close();
        CaseLock lock = CaseLock.take(home.data().resolve("locks").resolve(key), "That case");
        try {
            SafeFile file = new SafeFile(home.cases().resolve(key + ".json"));
            OpenCase opened = new OpenCase(
                    this,
                    key,
                    file.read(text -> CaseSave.parse(text, dealers, assets), startsAfresh, notices::add)
                            .orElseGet(deal),
                    file,
                    lock);
            current = opened;
            return opened;
        } catch (RuntimeException fault) {
            lock.close();
            throw fault;
        }
    }

    /** Latest first. */
    public List<Unfinished> unfinished() {
        File[] files = home.cases()
                .toFile()
                .listFiles((folder, name) -> name.endsWith(".json") || name.endsWith(".json.previous"));
        Map<String, Unfinished> saves = new LinkedHashMap<>();
        Arrays.stream(files == null ? new File[0] : files)
                .sorted(Comparator.comparingLong(file -> -file.lastModified()))
                .forEach(file -> saves.computeIfAbsent(
                        file.getName().substring(0, file.getName().lastIndexOf(".json")),
                        key -> new Unfinished(key, CaseSave.title(file.toPath()))));
        return List.copyOf(saves.values());
    }

    /** Saves and lets go of whatever is open. */
    public void close() {
        OpenCase open = current;
        if (open != null) {
            open.close();
        }
    }

    /** Lets go without saving, and says what was open. */
    public String abandon() {
        OpenCase open = current;
        if (open == null) {
            return "no case open";
        }
        open.abandon();
        View view = open.game().view();
        return view.brief().title() + ", rank "
                + English.key(view.brief().rank()) + ", edition " + view.brief().edition() + ", "
                + view.time().dayAndTime();
    }
}
