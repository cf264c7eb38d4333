package roguedetective.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.casefile.Rank;
import roguedetective.content.BadInput;
import roguedetective.content.Overlay;
import roguedetective.grid.Dice;
import roguedetective.grid.Lists;
import roguedetective.scheme.TrickDealer;
import roguedetective.scheme.stock.Props;
import roguedetective.support.Cases;
import roguedetective.village.Guest;
import roguedetective.village.Kinship;
import roguedetective.village.Person;
import roguedetective.village.Pronoun;
import roguedetective.village.Village;
import roguedetective.village.kinds.VillageKind;

class HeartsTest {
    private static final List<Heart> HEARTS =
            Lists.map(Heart.names(Cases.ASSETS), name -> Heart.named(name, Cases.ASSETS));

    @TempDir
    Path folder;

    @Test
    void thereAreHeartsAndOccasionsEnoughAndAllAreWhole() {
        TrickDealer.check(Cases.ASSETS);
        assertThat(HEARTS).hasSizeGreaterThanOrEqualTo(20);
        assertThat(new Props(Cases.ASSETS).on(Props.Shelf.OCCASIONS)).hasSizeGreaterThanOrEqualTo(12);
    }

    @Test
    void victimsAreOfEveryStationAndAgeAndSomeoneAlwaysMourns() {
        List<Person> victims = new ArrayList<>();
        for (Heart heart : HEARTS) {
            History history = History.deal(Cases.ASSETS, heart, VillageKind.GREEN, 5, List.of(), new Dice(1));
            victims.add(history.village().victim());
            assertThat(history.roles())
                    .filteredOn(role -> role.lines().flag("mourner"))
                    .hasSize(1);
        }
        assertThat(victims).extracting(Person::station).contains(Person.Station.values());
        assertThat(victims).anyMatch(victim -> victim.age() < 30).anyMatch(victim -> victim.age() > 70);
    }

    @Test
    void kinShareAHouseAndASurnameAndOnlyThoseWhoKnewHaveAReason() {
        for (Heart heart : HEARTS) {
            History history = History.deal(Cases.ASSETS, heart, VillageKind.GREEN, 8, List.of(), new Dice(2));
            Village village = history.village();
            assertThat(history.enemiesOf(village.victim().id()))
                    .contains(history.second())
                    .allMatch(who -> history.role(who).knew());
            for (Kinship tie : village.kin()) {
                Person one = village.person(tie.one());
                Person other = village.person(tie.other());
                assertThat(one.home()).isEqualTo(other.home());
                assertThat(one.name())
                        .endsWith(other.name().substring(other.first().length()));
                assertThat(history.areClose(one.id(), other.id())).isTrue();
            }
        }
    }

    @Test
    void aFriendOfThePlayersIsGivenAPartThatSuitsThem() {
        for (Heart heart : HEARTS) {
            History history = History.deal(
                    Cases.ASSETS,
                    heart,
                    VillageKind.GREEN,
                    8,
                    List.of(new Guest("Zoe Quill", Pronoun.SHE)),
                    new Dice(3));
            Person zoe = Lists.first(
                            history.village().suspects(),
                            person -> person.name().equals("Zoe Quill"))
                    .orElseThrow();
            assertThat(history.role(zoe.id()).lines().texts("for")).contains("she");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "\"greet\": \"|\"greet\": \"{nobody} |at parts[0].greet: Nothing can fill {nobody}",
                "\"greet\": \"|\"greet\": \"\\u001b[2J|no control codes",
                "\"want\":|\"wont\":|at parts[0]: \"want\" is missing",
                "\"teller\": \"|\"teller\": \"x|is not one of",
                "\"thing\": \"audit\"|\"thing\": \"rain\"|another thing called \"rain\""
            })
    void aSlipInAWritersHeartIsNamedByFileAndPlace(String right, String wrong, String complaint) throws IOException {
        Path file = Files.createDirectories(folder.resolve("hearts")).resolve("audit.json");
        Files.writeString(
                file, Files.readString(Path.of("assets/hearts/audit.json")).replace(right, wrong));
        assertThatThrownBy(() -> TrickDealer.check(Overlay.read(folder)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("audit.json")
                .hasMessageContaining(complaint);
    }

    @Test
    void aWritersOwnHeartIsDealtOnceItIsListed() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("hearts")).resolve("mine.json"),
                Files.readString(Path.of("assets/hearts/audit.json"))
                        .replace("Little Dormers", "Dunroamin")
                        .replace("\"house\"", "\"House\""));
        assertThatThrownBy(() -> Overlay.read(folder)).hasMessageContaining("mine.json: it would never be dealt");
        Files.writeString(
                Files.createDirectories(folder.resolve("cases")).resolve("hearts.json"), "{\"hearts\": [\"mine\"]}");
        Village village = new TrickDealer(Overlay.read(folder), List.of())
                .deal("1", Rank.CONSTABLE)
                .brief()
                .village();
        assertThat(village.place(village.victim().home()).name()).isEqualTo("Dunroamin");
    }
}
