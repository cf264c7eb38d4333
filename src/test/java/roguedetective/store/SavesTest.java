package roguedetective.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.casefile.Rank;
import roguedetective.classic.stored.StoredMystery;
import roguedetective.classic.truth.Mystery;
import roguedetective.content.BadInput;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.action.GiveUp;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Journey;
import roguedetective.play.values.Event;
import roguedetective.play.world.Action;
import roguedetective.store.disk.SaveFormat;
import roguedetective.store.format2.StoredState;
import roguedetective.store.parts.StoredCareer;
import roguedetective.support.Cases;
import roguedetective.support.Envelopes;
import roguedetective.support.Trees;
import roguedetective.support.Whims;

class SavesTest {
    @TempDir
    Path home;

    private CaseStore store() {
        return Cases.store(home);
    }

    private static String text(Mystery mystery, Investigation game) {
        return Envelopes.text(new CaseSave(Cases.file(mystery), game).pieces());
    }

    private Path saveAfter(int minutes) throws IOException {
        CaseStore store = store();
        store.open("1", Rank.CONSTABLE).game().perform(Wait.minutes(minutes));
        store.close();
        return home.resolve("cases").resolve(store.unfinished().get(0).key() + ".json");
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
                    broken = CaseSave.parse(text(mystery, broken), Cases.DEALERS, Cases.ASSETS).game;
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
            assertThat(text(mystery, CaseSave.parse(mangled, Cases.DEALERS, Cases.ASSETS).game))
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
        CaseStore store = store();
        assertThat(store.open("1", Rank.CONSTABLE).game().view().time().clock()).isEqualTo("08:10");
        store.close();
        assertThat(store.notices().take()).singleElement().asString().contains("damaged", ".damaged-1");
        assertThat(Path.of(file + ".damaged-1")).hasContent("{\"format\":1,\"sta");
    }

    @Test
    void aSaveFromANewerVersionIsRefusedByNameAndLeftAlone() throws IOException {
        Path file = saveAfter(10);
        Files.writeString(file, "{\"format\":3}");
        assertThatThrownBy(() -> store().open("1", Rank.CONSTABLE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(file.toString())
                .hasMessageContaining("format 3");
        assertThat(file).hasContent("{\"format\":3}");
    }

    @Test
    void aSecondCopyIsToldAndAnotherCaseDestroysNone() {
        CaseStore first = store();
        first.open("1", Rank.CONSTABLE);
        assertThatThrownBy(() -> store().open("1", Rank.CONSTABLE)).hasMessageContaining("open in another copy");
        first.open("../1", Rank.CONSTABLE);
        first.close();
        assertThat(first.unfinished()).hasSize(2);
    }

    @Test
    void aFolderThatCannotBeWrittenGivesAWarningAndPlayGoesOn() throws IOException {
        CaseStore store = Cases.store(Files.createFile(home.resolve("a file")).resolve("home"));
        Investigation game = store.open("1", Rank.CONSTABLE).game();
        game.perform(Wait.minutes(5));
        store.close();
        assertThat(game.view().time().clock()).isEqualTo("08:05");
        assertThat(store.notices().take()).isNotEmpty().allMatch(notice -> notice.startsWith("Cannot save"));
    }

    @Test
    void aFinishedCaseLeavesAReportAndALineAndIsThenARepeat() throws IOException {
        CaseStore store = store();
        for (boolean repeat : List.of(false, true, true)) {
            Investigation game = store.open("1", Rank.CONSTABLE).game();
            assertThat(game.view().setup().repeat()).isEqualTo(repeat);
            game.perform(new GiveUp());
        }
        store.close();
        assertThat(store.unfinished()).isEmpty();
        assertThat(store.records().all()).extracting(Records.Line::repeat).containsExactly(false, true, true);
        try (Stream<Path> reports = Files.list(home.resolve("reports"))) {
            assertThat(reports.filter(file -> file.toString().endsWith(".txt")).toList())
                    .hasSize(3)
                    .allSatisfy(report -> assertThat(report).content().contains("THE PROOF"));
        }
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

    @Test
    void noFieldOfASaveMayBeLeftOutEvenIfItIsNull() {
        Mystery mystery = Cases.of(1, Rank.CONSTABLE);
        JsonObject save =
                JsonParser.parseString(text(mystery, Cases.open(mystery))).getAsJsonObject();
        Set<String> tried = new HashSet<>();
        for (JsonElement json : Trees.within(save)) {
            for (String field :
                    json.isJsonObject() ? List.copyOf(json.getAsJsonObject().keySet()) : List.<String>of()) {
                // The keys of a map are not fields, and neither is the one key that names a fact.
                if (field.matches("[a-z]\\w*")
                        && !field.matches("format|checksum|title|[a-z]")
                        && tried.add(
                                field + new TreeSet<>(json.getAsJsonObject().keySet()))) {
                    JsonElement value = json.getAsJsonObject().remove(field);
                    assertThatThrownBy(() -> CaseSave.parse(Envelopes.sealed(save), Cases.DEALERS, Cases.ASSETS))
                            .isInstanceOf(SaveFormat.Damaged.class)
                            .hasMessageEndingWith('"' + field + "\" is missing");
                    json.getAsJsonObject().add(field, value);
                }
            }
        }
        assertThat(tried).hasSizeGreaterThan(150).anyMatch(field -> field.startsWith("outcome["));
    }

    /** Stored types borrow the names of the game's enums, so renaming a constant would change the format unnoticed. */
    @Test
    void theStoredTypesAreAsTheyWere() throws IOException {
        Map<String, String> types = new TreeMap<>();
        List.of(StoredState.class, StoredCareer.class, StoredMystery.class, Records.Line.class, Careers.Score.class)
                .forEach(type -> describe(type, types));
        Cases.assertMatchesStored(
                "stored-types.txt",
                String.join("\n", Lists.map(types.entrySet(), type -> type.getKey() + ": " + type.getValue())) + "\n");
    }

    private static String describe(Type type, Map<String, String> types) {
        if (type instanceof ParameterizedType generic) {
            return describe(generic.getRawType(), types)
                    + Lists.map(List.of(generic.getActualTypeArguments()), each -> describe(each, types));
        }
        Class<?> raw = (Class<?>) type;
        String name = raw.getName().replaceAll(".*\\.", "");
        if (raw.isEnum()) {
            types.put(name, Arrays.toString(raw.getEnumConstants()));
        } else if (raw.isRecord()) {
            types.put(
                    name,
                    Lists.map(
                                    List.of(raw.getRecordComponents()),
                                    part -> part.getName() + " " + describe(part.getGenericType(), types))
                            .toString());
        } else if (raw.isSealed()) {
            List.of(raw.getPermittedSubclasses()).forEach(member -> describe(member, types));
        }
        return name;
    }
}
