package roguedetective.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.bot.Bot;
import roguedetective.content.BadInput;
import roguedetective.deduction.Rank;
import roguedetective.grid.Dice;
import roguedetective.mystery.Mystery;
import roguedetective.play.Action;
import roguedetective.play.Annotate;
import roguedetective.play.Event;
import roguedetective.play.GiveUp;
import roguedetective.play.Investigation;
import roguedetective.play.Journey;
import roguedetective.play.Verdict;
import roguedetective.play.Wait;
import roguedetective.support.Cases;
import roguedetective.support.Whims;
import roguedetective.village.PersonId;

class SavesTest {
    @TempDir
    Path home;

    private Desk desk() {
        return new Desk(Home.at(home), Cases.ASSETS, List.of());
    }

    private static String text(Mystery mystery, Investigation game) {
        return new CaseSave(mystery, game)
                .pieces().stream()
                        .map(piece -> new String(piece, StandardCharsets.UTF_8))
                        .collect(Collectors.joining());
    }

    private Path saveAfter(int minutes) throws IOException {
        Desk desk = desk();
        desk.open("1", Rank.CONSTABLE).game().perform(Wait.minutes(minutes));
        desk.close();
        return home.resolve("cases").resolve(desk.unfinished().get(0).key() + ".json");
    }

    @Property(tries = 30, seed = "1")
    void savingAndLoadingAtAnyTurnEqualsNeverHavingStopped(
            @ForAll @IntRange(min = 1, max = 50) int seed, @ForAll Rank rank, @ForAll long whim) {
        Mystery mystery = Cases.of(seed, rank);
        Investigation straight = Cases.open(mystery);
        Investigation broken = Cases.open(mystery);
        Dice dice = new Dice(whim);
        for (int errands = 0; errands < 25; errands++) {
            Journey journey = new Journey(straight.view(), Whims.next(straight.view(), dice));
            for (Optional<Action> next = journey.next(); next.isPresent(); next = journey.next()) {
                if (dice.below(150) == 0) {
                    broken = CaseSave.parse(text(mystery, broken), Cases.ASSETS).game;
                }
                List<Event> events = straight.perform(next.get());
                assertThat(broken.perform(next.get())).isEqualTo(events);
                journey.observe(events);
            }
        }
        assertThat(text(mystery, broken)).isEqualTo(text(mystery, straight));
    }

    @Property(tries = 300, seed = "1")
    void aMangledSaveIsRefusedOrIsUnharmed(@ForAll long seed) {
        Mystery mystery = Cases.of(1, Rank.CONSTABLE);
        String good = text(mystery, Cases.open(mystery));
        Dice dice = new Dice(seed);
        int at = dice.below(dice.percent(30) ? 60 : good.length());
        String junk = dice.pick(List.of("", "\"", "}", "[".repeat(5000), "null", "-1", "1e999", "\0", "\\"));
        String mangled = good.substring(0, at)
                + junk
                + (dice.percent(20) ? "" : good.substring(Math.min(good.length(), at + dice.below(20))));
        try {
            assertThat(text(mystery, CaseSave.parse(mangled, Cases.ASSETS).game))
                    .isEqualTo(good);
        } catch (SaveFormat.Damaged | SaveFormat.TooNew refused) {
            assertThat(mangled).isNotEqualTo(good);
        }
    }

    @Test
    void aDamagedSaveIsSetAsideAndTheOneBeforeIsUsed() throws IOException {
        saveAfter(10);
        Path file = saveAfter(0);
        Files.writeString(file, "{\"format\":1,\"sta");
        Desk desk = desk();
        assertThat(desk.open("1", Rank.CONSTABLE).game().view().clock().time()).isEqualTo("08:10");
        desk.close();
        assertThat(desk.takeNotices()).singleElement().asString().contains("damaged", ".damaged-1");
        assertThat(Path.of(file + ".damaged-1")).hasContent("{\"format\":1,\"sta");
    }

    @Test
    void aSaveFromANewerVersionIsRefusedByNameAndLeftAlone() throws IOException {
        Path file = saveAfter(10);
        Files.writeString(file, "{\"format\":2}");
        assertThatThrownBy(() -> desk().open("1", Rank.CONSTABLE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(file.toString())
                .hasMessageContaining("format 2");
        assertThat(file).hasContent("{\"format\":2}");
    }

    @Test
    void aSecondCopyIsToldAndAnotherCaseDestroysNone() {
        Desk first = desk();
        first.open("1", Rank.CONSTABLE);
        assertThatThrownBy(() -> desk().open("1", Rank.CONSTABLE)).hasMessageContaining("open in another copy");
        first.open("../1", Rank.CONSTABLE);
        first.close();
        assertThat(first.unfinished()).hasSize(2);
    }

    @Test
    void aFolderThatCannotBeWrittenGivesAWarningAndPlayGoesOn() throws IOException {
        Desk desk =
                new Desk(Home.at(Files.createFile(home.resolve("a file")).resolve("home")), Cases.ASSETS, List.of());
        Investigation game = desk.open("1", Rank.CONSTABLE).game();
        game.perform(Wait.minutes(5));
        desk.close();
        assertThat(game.view().clock().time()).isEqualTo("08:05");
        assertThat(desk.takeNotices()).isNotEmpty().allMatch(notice -> notice.startsWith("Cannot save"));
    }

    @Test
    void aFinishedCaseLeavesAReportAndALineAndIsThenARepeat() throws IOException {
        Desk desk = desk();
        for (boolean repeat : List.of(false, true, true)) {
            Investigation game = desk.open("1", Rank.CONSTABLE).game();
            assertThat(game.view().setup().repeat()).isEqualTo(repeat);
            game.perform(new GiveUp());
        }
        desk.close();
        assertThat(desk.unfinished()).isEmpty();
        assertThat(desk.records().all()).extracting(Records.Line::repeat).containsExactly(false, true, true);
        try (Stream<Path> reports = Files.list(home.resolve("reports"))) {
            assertThat(reports.toList())
                    .hasSize(3)
                    .allSatisfy(report -> assertThat(report).content().contains("THE PROOF"));
        }
    }

    /** These files were written by the game, and must never be edited or made again. */
    @Test
    void whatWasStoredInFormatOneStillOpensWhole() throws IOException {
        Path sample = Path.of("src/test/resources/format-1");
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(sample.relativize(file).toString()));
            }
        }
        Desk desk = desk();
        assertThat(Settings.read(home.resolve("settings.json"), List.of("dark")))
                .matches(settings ->
                        settings.theme().equals("dark") && settings.keys().containsKey("talk"));
        assertThat(desk.records().all())
                .singleElement()
                .matches(line -> line.verdict().equals("convicted"));
        assertThat(desk.careers().current().orElseThrow().rewards()).hasSize(3);
        Desk.Unfinished save = desk.unfinished().get(0);
        JsonObject stored = JsonParser.parseString(Files.readString(home.resolve("cases/" + save.key() + ".json")))
                .getAsJsonObject();
        Investigation game = desk.resume(save).game();
        assertThat(game.<JsonElement>read(Json.GSON::toJsonTree)).isEqualTo(stored.get("state"));
        assertThat(Json.GSON.toJsonTree(Json.GSON.fromJson(stored.get("case"), Mystery.class)))
                .isEqualTo(stored.get("case"));
        assertThat(game.view().note(Annotate.Subject.of(new PersonId(0)))).isEqualTo("Too calm, by half.");
        new Bot(game).play();
        desk.close();
        assertThat(game.ending().orElseThrow().outcome().verdict()).isEqualTo(Verdict.CONVICTED);
    }

    @Test
    void theFoldersAreThePlatformsUsualOnes() {
        assertThat(Home.find(Map.of("HOME", "/h"), "Linux"))
                .isEqualTo(new Home(Path.of("/h/.local/share/rogue-detective"), Path.of("/h/.config/rogue-detective")));
        assertThat(Home.find(Map.of("HOME", "/h"), "Mac OS X").data())
                .isEqualTo(Path.of("/h/Library/Application Support/rogue-detective"));
        assertThat(Home.find(Map.of("ROGUE_DETECTIVE_HOME", "/r", "APPDATA", "/a"), "Windows 11"))
                .isEqualTo(Home.at(Path.of("/r")));
    }
}
