package roguedetective.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Dealers;
import roguedetective.classic.ClassicDealer;
import roguedetective.classic.generator.Generator;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.Assets;
import roguedetective.play.Investigation;
import roguedetective.play.errand.Errand;
import roguedetective.play.errand.Journey;
import roguedetective.play.values.Event;
import roguedetective.play.values.Profile;
import roguedetective.play.values.Setup;
import roguedetective.scheme.TrickDealer;
import roguedetective.store.CaseStore;
import roguedetective.store.Home;
import roguedetective.village.Guest;

/** Cases for tests, dealt once each. */
public final class Cases {
    public static final Assets ASSETS = Assets.builtIn();
    public static final Dealers DEALERS = dealers(List.of());

    private static final Map<String, Mystery> DEALT = new ConcurrentHashMap<>();

    private static final int KEPT = 25;
    private static final Map<String, CaseFile> NAMED = new ConcurrentHashMap<>();

    private Cases() {}

    /** The quick size of a sample, or with -Dthorough the full one. */
    public static int sample(int quick, int thorough) {
        return System.getProperty("thorough") == null ? quick : thorough;
    }

    public static Mystery of(int seed, Rank rank) {
        return DEALT.computeIfAbsent(
                seed + " " + rank, key -> new Generator(ASSETS, List.of()).deal(Integer.toString(seed), rank));
    }

    public static Stream<Mystery> first(int count, Rank rank) {
        return IntStream.rangeClosed(1, count).mapToObj(seed -> of(seed, rank));
    }

    /** The first case of the rank that has what a test needs. */
    public static Mystery where(Rank rank, Predicate<Mystery> fits) {
        return first(250, rank).filter(fits).findFirst().orElseThrow();
    }

    public static Dealers dealers(List<Guest> cast) {
        return new Dealers(new ClassicDealer(ASSETS, cast), new TrickDealer(ASSETS, cast));
    }

    public static CaseFile named(int name, Rank rank) {
        return name > KEPT
                ? DEALERS.forNames().deal(Integer.toString(name), rank)
                : NAMED.computeIfAbsent(
                        name + " " + rank, key -> DEALERS.forNames().deal(Integer.toString(name), rank));
    }

    public static CaseFile file(Mystery mystery) {
        return new ClassicDealer(ASSETS, List.of()).file(mystery);
    }

    public static CaseStore store(Path home, Guest... cast) {
        return new CaseStore(Home.at(home), ASSETS, List.of(cast), dealers(List.of(cast)));
    }

    public static Investigation open(Mystery mystery) {
        return Investigation.open(file(mystery), Setup.USUAL, Profile.recruit(ASSETS), ASSETS);
    }

    public static List<Event> run(Investigation game, Errand errand) {
        return game.run(new Journey(game.view(), errand));
    }

    /** Compares a text with its stored copy; -Dupdate stores it instead. */
    public static void assertMatchesStored(String name, String text) throws IOException {
        Path file = Path.of("src/test/resources", name);
        if (System.getProperty("update") != null) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        assertThat(text).as(name).isEqualTo(Files.readString(file));
    }
}
