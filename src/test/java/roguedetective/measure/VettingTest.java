package roguedetective.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.content.BadInput;
import roguedetective.content.Printable;
import roguedetective.grid.Dice;
import roguedetective.play.Investigation;
import roguedetective.store.Settings;
import roguedetective.store.SharedCase;
import roguedetective.support.Cases;
import roguedetective.support.Player;
import roguedetective.support.Trees;
import roguedetective.support.Whims;

/** Case files from strangers. */
class VettingTest {
    @TempDir
    Path folder;

    private static JsonObject exported(int seed, Rank rank) {
        return JsonParser.parseString(SharedCase.text(Cases.file(Cases.of(seed, rank))))
                .getAsJsonObject();
    }

    private static JsonObject exportedByName(int name, Rank rank) {
        return JsonParser.parseString(SharedCase.text(Cases.named(name, rank))).getAsJsonObject();
    }

    private CaseFile read(String text) throws IOException {
        // Half a surrogate pair has no UTF-8, and can be written only as an escape.
        return Vetting.read(
                Files.writeString(folder.resolve("case.json"), text.replace("\ud800", "\\ud800")),
                Cases.DEALERS,
                Cases.ASSETS);
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void whateverIsExportedIsAdmittedUnchanged(Rank rank) throws IOException {
        for (int seed = 1; seed <= Cases.sample(10, 1000); seed++) {
            for (CaseFile file : List.of(Cases.file(Cases.of(seed, rank)), Cases.named(seed, rank))) {
                String text = SharedCase.text(file);
                assertThat(SharedCase.text(read(text))).as(file.brief().title()).isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    caseFile | 2 | from a newer version
    remark | 1 | there is no field "remark"
    case.edition | -3 | editions begin at 1
    dealer | "tarot" | no cases of the kind "tarot"
    case.rank | "CADET" | at case.rank: "CADET" is not one of CONSTABLE
    case.inquestHour | 9 | at case.inquestHour: at this rank it must be from
    case.crime.killer | 99 | at case.crime.killer: there is no person 99
    case.crime.quarter | 1.5 | at case.crime.quarter: expected a whole number
    case.crime.twist | true | there is no field "twist"
    case.village.name | "Ash\\u001b]0;by" | at case.village.name: the text has a control code
    case.marks.body | [9999,0] | off the map
    case.clues | [] | they do not prove that the killer did it
    case.lies | [] | does not bring a conviction
    """)
    void aFaultIsRefusedWithItsCause(String path, String value, String cause) {
        JsonObject file = exported(1, Rank.SUPERINTENDENT);
        List<String> steps = List.of(path.split("\\.", -1));
        JsonObject holder = file;
        for (String step : steps.subList(0, steps.size() - 1)) {
            holder = holder.getAsJsonObject(step);
        }
        holder.add(steps.get(steps.size() - 1), JsonParser.parseString(value));
        assertThatThrownBy(() -> read(file.toString()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("case.json")
                .hasMessageContaining(cause);
    }

    @Test
    void soIsACaseWhoseWeaponIsLostOnceTheKillerMovesIt() {
        JsonObject file = exported(7, Rank.INSPECTOR);
        assertThat(file.getAsJsonObject("case")
                        .getAsJsonArray("clues")
                        .asList()
                        .removeIf(clue -> clue.toString().matches(".*\"WeaponFound\".*\"Later\".*")))
                .isTrue();
        assertThatThrownBy(() -> read(file.toString())).hasMessageContaining("the killer can move a clue");
    }

    @Test
    void soIsWhatIsTooLargeTooDeepOrSomethingElse() {
        Map.of(
                        " ".repeat(2 << 20),
                        "limit of 1024 kB",
                        "[".repeat(5000),
                        "nested deeper",
                        "[]",
                        "not a case file",
                        "{\"format\":2,\"checksum\":\"0\"}",
                        "is a save")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(cause));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMangledFileIsRefusedForAStatedCauseOrPlaysToTheEnd(boolean named) throws IOException {
        int rounds = named ? Cases.sample(250, 10_000) : Cases.sample(500, 20_000);
        int admitted = 0;
        for (int round = 0; round < rounds; round++) {
            Dice dice = Dice.of("mangle " + round);
            int seed = 1 + dice.below(8);
            Rank rank = dice.pick(List.of(Rank.values()));
            JsonObject json = named ? exportedByName(seed, rank) : exported(seed, rank);
            JsonObject whole = json.getAsJsonObject("case");
            List<String> changes = new ArrayList<>();
            for (int count = dice.between(1, 2); count > 0; count--) {
                JsonElement part = dice.pick(List.of(whole, whole.get("village"), whole.get("clues")));
                changes.add(Trees.mangle(part.toString().matches("(?s)(\\[[^\\]]|\\{\").*") ? part : whole, dice));
            }
            try {
                play(read(json.toString()), dice);
                admitted++;
            } catch (BadInput refusal) {
                assertThat(refusal)
                        .as("%d %s", round, changes)
                        .hasMessageContaining("case.json")
                        .hasMessageNotContaining("do not fit together");
            } catch (RuntimeException fault) {
                throw new AssertionError(round + " " + changes, fault);
            }
        }
        assertThat(admitted).isBetween(rounds / 20, rounds / 2);
    }

    /** At random, on every screen, and then to the verdict. */
    private void play(CaseFile file, Dice dice) throws IOException {
        try (Player player = new Player(Cases.store(folder.resolve("home")), Settings.USUAL, 80, 24, false)) {
            player.begin(player.store.open(file));
            Investigation game = player.open.game();
            for (int i = 0; i < 12; i++) {
                Cases.run(game, Whims.next(game.view(), dice));
            }
            for (Bot bot = new Bot(game);
                    !game.view().isOver() && !game.view().legwork().leads().isEmpty(); ) {
                bot.step();
            }
            if (!game.view().isOver()) {
                player.type("c1j2j3jl4j5qmjqx\tqg\u001bA\n\n\n\n\n\nq");
            }
            new Bot(game).play();
            assertThat(game.view().log())
                    .allMatch(event -> Printable.of(event.text()).equals(event.text()));
            player.begin(player.open).type("2LLLmlhhj3");
            assertThat(game.ending().orElseThrow().chapters()).isNotEmpty();
            assertThat(file.original().revealed()).containsKey("truth");
        }
    }
}
