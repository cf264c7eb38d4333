package roguedetective.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.bot.Bot;
import roguedetective.casefile.HintId;
import roguedetective.casefile.Lead;
import roguedetective.casefile.Rank;
import roguedetective.casefile.stored.Document;
import roguedetective.grid.Lists;
import roguedetective.play.Investigation;
import roguedetective.play.values.Subject;
import roguedetective.play.values.Verdict;
import roguedetective.store.disk.SaveFormat;
import roguedetective.store.parts.StoredCareer;
import roguedetective.support.Cases;
import roguedetective.support.Envelopes;
import roguedetective.village.PersonId;

/** The sample was written by the game, and must never be edited or made again. */
class FormatOneTest {
    private static final Path SAMPLE = Path.of("src/test/resources/format-1");

    /** Where format 2 has each field that kept its spelling. */
    private static final Map<String, String> MOVED = Map.ofEntries(
            Map.entry("setup", "setup"),
            Map.entry("tick", "tick"),
            Map.entry("rolls", "rolls"),
            Map.entry("seen", "seen"),
            Map.entry("log", "log"),
            Map.entry("at", "actors.detective"),
            Map.entry("walkers", "actors.villagers"),
            Map.entry("foes", "actors.foes"),
            Map.entry("openDoors", "doors.open"),
            Map.entry("unlockedDoors", "doors.unlocked"),
            Map.entry("searched", "notebook.searched"),
            Map.entry("learned", "notebook.learned"),
            Map.entry("health", "condition.health"),
            Map.entry("maxHealth", "condition.maxHealth"),
            Map.entry("standing", "standing.points"),
            Map.entry("trespassed", "standing.trespassed"),
            Map.entry("blowsStruck", "standing.blowsStruck"),
            Map.entry("carried", "kit.carried"),
            Map.entry("worn", "kit.worn"),
            Map.entry("lying", "kit.lying"),
            Map.entry("chase", "inquest.chase"),
            Map.entry("arrested", "inquest.arrested"));

    @TempDir
    Path home;

    private static JsonObject sample() throws IOException {
        return JsonParser.parseString(Files.readString(SAMPLE.resolve("cases/superintendent-4-f3b61b38.json")))
                .getAsJsonObject();
    }

    private static Investigation open(JsonObject save) {
        return CaseSave.parse(Envelopes.sealed(save), Cases.DEALERS, Cases.ASSETS).game;
    }

    private static JsonElement withoutNulls(JsonElement json) {
        return JsonParser.parseString(new Gson().toJson(json));
    }

    @Test
    void aWholeFolderOpensAndIsPlayedToAConviction() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLE)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(SAMPLE.relativize(file).toString()));
            }
        }
        CaseStore store = Cases.store(home);
        assertThat(Settings.read(home.resolve("settings.json"), List.of("dark")))
                .matches(settings ->
                        settings.theme().equals("dark") && settings.keys().containsKey("talk"));
        assertThat(store.records().all())
                .singleElement()
                .matches(line -> line.verdict().equals("convicted"));
        assertThat(withoutNulls(
                        Document.of(StoredCareer.of(store.careers().current().orElseThrow()))
                                .json()))
                .isEqualTo(JsonParser.parseString(Files.readString(home.resolve("career.json")))
                        .getAsJsonObject()
                        .get("career"));

        store.resume(store.unfinished().get(0));
        store.close();
        assertThat(home.resolve("cases/" + store.unfinished().get(0).key() + ".json"))
                .content()
                .startsWith("{\"format\":2,");
        Investigation game = store.open("4", Rank.SUPERINTENDENT).game();
        assertThat(game.view().note(Subject.of(new PersonId(0)))).isEqualTo("Too calm, by half.");
        new Bot(game).play();
        store.close();
        assertThat(game.ending().orElseThrow().outcome().verdict()).isEqualTo(Verdict.CONVICTED);
        assertThat(store.notices().take()).isEmpty();
    }

    @Test
    void everyFieldIsCarriedOver() throws IOException {
        JsonObject old = sample().getAsJsonObject("state");
        JsonElement saved = withoutNulls(JsonParser.parseString(
                Envelopes.text(CaseSave.parse(Envelopes.sealed(sample()), Cases.DEALERS, Cases.ASSETS)
                        .pieces())));
        Function<String, JsonElement> now = path -> Stream.of(path.split("\\."))
                .reduce(saved, (json, key) -> json.getAsJsonObject().get(key), (first, second) -> second);

        assertThat(now.apply("case")).isEqualTo(sample().get("case"));
        assertThat(now.apply("title")).isEqualTo(sample().get("title"));
        MOVED.forEach((field, path) ->
                assertThat(now.apply("state." + path)).as(field).isEqualTo(old.remove(field)));
        assertThat(now.apply("state.notebook.asked").getAsJsonArray().asList())
                .map(JsonElement::getAsJsonObject)
                .map(asked -> asked.get("who") + " " + asked.get("topic").getAsString())
                .containsExactlyInAnyOrderElementsOf(
                        Lists.map(old.remove("asked").getAsJsonArray().asList(), JsonElement::getAsString));
        assertThat(old.keySet()).containsExactly("marks", "notes", "hints", "omens", "moves");
        assertThat(Stream.of("jottings", "hints", "omens", "actors.threatsMade")
                        .map(path -> now.apply("state." + path).toString().replace('"', '\'')))
                .containsExactly(
                        "[{'about':'PERSON','number':0,'mark':'SUSPECT','note':'Too calm, by half.'},{'about':'ENTRY','number':3,'mark':'DOUBTED','note':''}]",
                        "[{'kind':'lie','numbers':[3],'steps':1}]",
                        "{'LETTER':3356,'AMBUSH':3628}",
                        "['LETTER']");
    }

    @Test
    void hintsThatWentByTheirWordsAreStillCountedAndAnOpenOneIsNotChargedTwice() throws IOException {
        JsonObject save = sample();
        // With nothing asked, there are leads open again.
        save.getAsJsonObject("state").add("asked", new JsonArray());
        Lead open = open(save).view().legwork().leads().get(0);
        JsonObject hints = save.getAsJsonObject("state").getAsJsonObject("hints");
        List.of(
                        "lead " + open.text(),
                        "lead Examine the body",
                        "lead Search the tunnel",
                        "alibi entries 3, 5 and 12",
                        "time.doctor entry 4")
                .forEach(key -> hints.addProperty(key, 1));

        Investigation game = open(save);
        assertThat(game.view().hintsTaken()).isEqualTo(6);
        assertThat(game.<Set<HintId>>read(
                        (progress, actors) -> progress.hints().all().keySet()))
                .contains(open.id(), HintId.of("alibi", 3, 5, 12), HintId.of("time.doctor", 4));
    }

    @Test
    void aMissingFieldIsAnErrorThatNamesIt() throws IOException {
        for (String field : sample().getAsJsonObject("state").keySet()) {
            JsonObject save = sample();
            save.getAsJsonObject("state").remove(field);
            assertThatThrownBy(() -> open(save))
                    .isInstanceOf(SaveFormat.Damaged.class)
                    .hasMessage("at state: \"" + field + "\" is missing");
        }
    }
}
