package roguedetective.store;

import java.io.File;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import roguedetective.content.Assets;
import roguedetective.content.BadInput;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.deduction.Rank;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.mystery.Mysteries;
import roguedetective.mystery.Mystery;
import roguedetective.play.Career;
import roguedetective.play.Detective;
import roguedetective.play.Investigation;
import roguedetective.play.Setup;
import roguedetective.play.View;
import roguedetective.village.Guest;

/** Opens cases, new or saved, for the full-screen game and the plain one alike. One case is open at a time. */
public final class Desk {
    public static final int MAX_SEED = 100;

    private static final String GUIDED_SEED = "first case";
    private static final int GUIDED_SUSPECTS = 4;

    /** A save that can be taken up again. */
    public record Unfinished(String key, String title) {}

    private final Home home;
    private final Assets assets;
    private final List<Guest> cast;
    private final Records records;
    private final Careers careers;
    private final Queue<String> notices = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private volatile Runnable onNotice = () -> {};
    private volatile @Nullable OpenCase current;
    private boolean danger = true;

    public Desk(Home home, Assets assets, List<Guest> cast) {
        this.home = home;
        this.assets = assets;
        this.cast = cast;
        records = new Records(home);
        careers = new Careers(this, home);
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

    /** For single cases opened from now on. */
    public void setDanger(boolean danger) {
        this.danger = danger;
    }

    /** A seed as it is kept: letter case and spacing make no difference. */
    public static String tidySeed(String typed) {
        if (typed.length() > MAX_SEED) {
            throw new BadInput("A seed may have at most " + MAX_SEED + " characters.");
        }
        String seed = String.join(
                " ",
                English.split(Normalizer.normalize(typed, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .strip()));
        if (seed.isEmpty() || !Printable.of(seed).equals(seed) || seed.indexOf('\uFFFD') >= 0) {
            throw new BadInput("A seed is a number or some words, in printable characters.");
        }
        return seed;
    }

    public static String randomSeed() {
        return Integer.toString(1 + new Dice(System.nanoTime() ^ System.currentTimeMillis()).below(999_999));
    }

    public static String dailySeed() {
        return "daily " + today();
    }

    static String today() {
        return LocalDate.now(ZoneOffset.UTC).toString();
    }

    /** Resumes the case if it is unfinished. */
    public OpenCase open(String seed, Rank rank) {
        return open(seed, rank, rank.suspects(), Setup.Mode.SINGLE, Detective.recruit(assets));
    }

    public OpenCase openGuided() {
        return open(GUIDED_SEED, Rank.CONSTABLE, GUIDED_SUSPECTS, Setup.Mode.GUIDED, Detective.recruit(assets));
    }

    /** A career's case is the same case whatever cast or assets it was begun with, or changing them would wipe its slate. */
    public OpenCase open(Career career) {
        return open(career.caseSeed(), career.rank(), career.rank().suspects(), Setup.Mode.CAREER, career.detective());
    }

    private OpenCase open(String seed, Rank rank, int suspects, Setup.Mode mode, Detective detective) {
        String key = key(seed, rank, mode);
        return open(key, () -> {
            Mystery mystery = new Mysteries(assets, cast).deal(seed, rank, suspects);
            Setup setup = new Setup(
                    mode, mode == Setup.Mode.CAREER || (mode == Setup.Mode.SINGLE && danger), records.hasFinished(key));
            return new CaseSave(mystery, Investigation.open(mystery, setup, detective, assets));
        });
    }

    /** Takes on a case that was opened elsewhere. */
    public OpenCase adopt(String key, Mystery mystery, Investigation game) {
        return open(key, () -> new CaseSave(mystery, game));
    }

    public OpenCase resume(Unfinished save) {
        return open(save.key(), () -> {
            throw new BadInput(String.join(" ", takeNotices()).replace(", so this is a fresh start", "")
                    + " That case cannot be continued.");
        });
    }

    private OpenCase open(String key, Supplier<CaseSave> deal) {
        close();
        Claim claim = Claim.take(home.data().resolve("locks").resolve(key), "That case");
        try {
            SafeFile file = new SafeFile(home.cases().resolve(key + ".json"));
            OpenCase opened = new OpenCase(
                    this,
                    key,
                    file.read(text -> CaseSave.parse(text, assets), this::notice)
                            .orElseGet(deal),
                    file,
                    claim);
            current = opened;
            return opened;
        } catch (RuntimeException fault) {
            claim.close();
            throw fault;
        }
    }

    /** Safe as a file name anywhere, and different for each seed, cast and set of assets. */
    private String key(String seed, Rank rank, Setup.Mode mode) {
        StringBuilder slug = new StringBuilder();
        for (int i = 0; i < Math.min(24, seed.length()); i++) {
            slug.append(seed.charAt(i) < 128 && Character.isLetterOrDigit(seed.charAt(i)) ? seed.charAt(i) : '_');
        }
        List<String> identity = new ArrayList<>(List.of(seed));
        if (mode != Setup.Mode.CAREER) {
            cast.forEach(guest -> identity.add(guest.name() + guest.pronoun()));
            identity.add(assets.origin());
        }
        return English.key(mode == Setup.Mode.SINGLE ? rank : mode) + "-" + slug + "-"
                + SaveFormat.checksum(Lists.map(identity, SaveFormat::bytes));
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
        return "seed " + view.seed() + ", rank " + English.key(view.rank()) + ", edition " + view.edition() + ", "
                + view.clock().dayAndTime();
    }

    void notice(String text) {
        notices.add(Printable.of(text));
        onNotice.run();
    }

    /** Called, perhaps from another thread, when there is something for {@link #takeNotices}. */
    public void onNotice(Runnable listener) {
        onNotice = listener;
    }

    /** What the player has yet to be told about saves. */
    public List<String> takeNotices() {
        List<String> taken = new ArrayList<>();
        for (String next = notices.poll(); next != null; next = notices.poll()) {
            taken.add(next);
        }
        return taken;
    }
}
