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
import roguedetective.content.Assets;
import roguedetective.deduction.Rank;
import roguedetective.mystery.Mysteries;
import roguedetective.mystery.Mystery;
import roguedetective.play.Detective;
import roguedetective.play.Errand;
import roguedetective.play.Event;
import roguedetective.play.Investigation;
import roguedetective.play.Journey;
import roguedetective.play.Setup;

/** Cases for tests, dealt once each. */
public final class Cases {
    public static final Assets ASSETS = Assets.builtIn();

    private static final Map<String, Mystery> DEALT = new ConcurrentHashMap<>();

    private Cases() {}

    /** The quick size of a sample, or with -Dthorough the full one. */
    public static int sample(int quick, int thorough) {
        return System.getProperty("thorough") == null ? quick : thorough;
    }

    public static Mystery of(int seed, Rank rank) {
        return DEALT.computeIfAbsent(
                seed + " " + rank, key -> new Mysteries(ASSETS, List.of()).deal(Integer.toString(seed), rank));
    }

    public static Stream<Mystery> first(int count, Rank rank) {
        return IntStream.rangeClosed(1, count).mapToObj(seed -> of(seed, rank));
    }

    /** The first case of the rank that has what a test needs. */
    public static Mystery where(Rank rank, Predicate<Mystery> fits) {
        return first(250, rank).filter(fits).findFirst().orElseThrow();
    }

    public static Investigation open(Mystery mystery) {
        return Investigation.open(mystery, Setup.USUAL, Detective.recruit(ASSETS), ASSETS);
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
