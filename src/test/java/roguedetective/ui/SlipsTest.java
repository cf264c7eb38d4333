package roguedetective.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.casefile.Rank;
import roguedetective.play.values.GameTime;
import roguedetective.support.Player;
import roguedetective.terminal.key.Key;

/** A held key, a wrong layout or one key too many loses nothing. */
class SlipsTest {
    @TempDir
    Path home;

    private Player open() throws IOException {
        Player player = Player.at(home, 80, 24);
        return player.begin(player.store.open("1", Rank.CONSTABLE));
    }

    @Test
    void aDaysSleepAndAHintAreAskedAbout() throws IOException {
        try (Player player = open()) {
            assertThat(player.type("zu\n").text()).contains("Wait until Tue 07:00?");
            assertThat(player.type("\n!!!!!!!!!").text()).contains("Take a hint?");
            assertThat(List.of(player.view().time(), player.view().hintsTaken()))
                    .containsExactly(GameTime.START, 0);
            assertThat(player.type("yy").view().hintsTaken()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"'',s", "'',S", "'',w", "'tdunn\n',a"})
    void aHeldKeyDoesNotUseUpTheDay(String first, String key) throws IOException {
        try (Player player = open()) {
            assertThat(player.type(first + key.repeat(200)).view().time().minutesSince(GameTime.START))
                    .isBetween(1, 30);
        }
    }

    @Test
    void capsLockAndOtherAlphabetsStillWorkOrSayWhyNot() throws IOException {
        try (Player player = open()) {
            assertThat(player.type("C").text()).contains("1 People");
            assertThat(player.type("тЖУК\n").text()).contains("Your note: ЖУК");
            assertThat(player.type("ก").text()).contains("Latin layout");
            assertThat(player.type("йддa").text()).contains("The key a does nothing here");
            assertThat(player.view().time().tick()).isEqualTo(GameTime.START.tick() + 2);
        }
    }

    @Test
    void escapeFromAPersonsEntriesStepsBackToThePeople() throws IOException {
        try (Player player = open()) {
            String people = player.type("cjj").text();
            assertThat(player.type("\n").text()).contains("match: Isaac Pell");
            assertThat(player.type("\u001b").text()).isEqualTo(people);
            assertThat(player.type("\u001b").text()).contains("Inquest:");
        }
    }

    @Test
    void theCursorFollowsTheChoiceAndWhatIsTyped() throws IOException {
        try (Player player = open()) {
            player.type("g").press(Key.of("Down"));
            assertThat(player.text().lines().toList().get(player.screen.cursor().y()))
                    .contains("Hear the doctor");
            assertThat(player.type("ad")
                            .text()
                            .lines()
                            .toList()
                            .get(player.screen.cursor().y()))
                    .endsWith("find: ad");
        }
    }

    @Test
    void aRefusalDoesNotWipeWhatWasJustFound() throws IOException {
        try (Player player = open()) {
            assertThat(player.type("g\n\t\t").text()).contains("left-handed. [1]", "nothing in sight to fight");
        }
    }
}
