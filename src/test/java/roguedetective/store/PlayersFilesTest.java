package roguedetective.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.content.BadInput;
import roguedetective.store.cast.CastFile;
import roguedetective.village.Guest;
import roguedetective.village.Pronoun;

class PlayersFilesTest {
    @TempDir
    Path folder;

    private Path file(String text, String charset) throws IOException {
        return Files.write(folder.resolve("file"), text.getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "windows-1252,false"})
    void aCastReadsTheSameHoweverItWasSaved(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + "Name, Pronoun\r\n# friends\r\n  Zoë  Brontë , SHE \r\n\r\nrené\the/him\r\nSam (they)\r\nLi He\r\nJo she";
        assertThat(CastFile.read(file(text, charset)))
                .containsExactly(
                        new Guest("Zoë Brontë", Pronoun.SHE),
                        new Guest("René", Pronoun.HE),
                        new Guest("Sam", Pronoun.THEY),
                        new Guest("Li He", Pronoun.THEY),
                        new Guest("Jo", Pronoun.SHE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Ann/Ann | line 2: Ann is in the cast twice",
                "Ann, it | line 1: after the name",
                "A\u001b[2Jnn | control codes",
                "Annnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn | at most 24",
                "/ | has no names",
                "Baker, Tom,he | put it in double quotes",
                "Name,Team/Baker, Tom,Sales | line 2: there are more cells than headings",
                "Name,Pronoun,Team//Ann,ze,Sales | line 3: the game cannot write the pronoun",
                "Name,Team/Ann,\"Sales/Tom,Ops | line 2: a double quote is never closed"
            })
    void aFaultInACastIsNamed(String lines, String complaint) {
        assertThatThrownBy(() -> CastFile.read(file(lines.replace('/', '\n'), "UTF-8")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aFilePastItsLimitIsRefused() {
        assertThatThrownBy(() -> CastFile.read(file("Ann\n".repeat(20_000), "UTF-8")))
                .hasMessageContaining("limit of 64 kB");
    }

    @Test
    void settingsForgiveCommentsCaseAndTrailingCommas() throws IOException {
        Path file = file(
                "\uFEFF{ // mine\r\n \"Theme\": \" Dark \", \"font_size\": \"20\", \"mouse\": \"off\", \"keys\": {\"Talk\": \"#\",}, }",
                "UTF-16LE");
        assertThat(Settings.read(file, List.of("dark")))
                .isEqualTo(new Settings("dark", false, false, true, false, 20, Map.of("talk", List.of("#"))));
    }

    @Test
    void changingOneOptionKeepsTheRestAndTheComments() throws IOException {
        Path file = file("{ /* mine */ \"keys\": {\"talk\": \"T\"} }", "UTF-8");
        Settings.change(file, List.of("auto"), "mouse", false);
        assertThat(Settings.read(file, List.of("auto")))
                .isEqualTo(new Settings("auto", false, false, true, false, 16, Map.of("talk", List.of("T"))));
        assertThat(folder.resolve("file.original")).content().contains("mine");
    }

    @ParameterizedTest
    @CsvSource({"Paweł,windows-1250", "René,x-MacRoman"})
    void norIsOneThatWouldPutSignsInAName(String name, String charset) {
        assertThatThrownBy(() -> CastFile.read(file(name, charset))).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void anotherCodePageIsNotGuessedAt() {
        assertThatThrownBy(() -> CastFile.read(file("Ann\nИван", "windows-1251")))
                .hasMessageContaining("line 2")
                .hasMessageContaining("Save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Full Name/Tom Baker, he/Zoë Roy (she)",
                "Name,Pronoun,Team/Tom Baker,he,Sales/Zoë Roy,she,\"R&D,/West\"/,,",
                "\"Baker, Tom\",he/\"Roy, Zoë\",\"she\"",
                "Tom Baker,he,Sales/Zoë Roy,she,Ops",
                "Tom Baker\the\tSales/Zoë Roy\tshe\tOps",
                "sep=;/Dinner on Friday;;;//Email;Surname;First name;Gender/t@example.org;Baker;Tom;M/;Roy;Zoë;F",
                "#,Guest Name,Pronouns/1,\"Baker, Tom\",him/2,Zoë Roy,She",
                "Team\tName\tPronoun/\tTom Baker\the/Ops\tZoë Roy\tshe",
                "Name,Surname,Pronoun/Tom,Baker,he/Zoë,Roy,she",
                "Timestamp,Name of your plus one,What is your name?,What are your pronouns?/1,Jo,Tom Baker,he/2,,Zoë Roy,she/3,,TBC,",
                "Buyer First Name,Name (First),Name (Last),Pronouns/Jo,Tom,Baker,he/Jo,Zoë,Roy,she",
                "Id,Name,Your full name,Pronouns/1,,Tom Baker,he/2,,Zoë Roy,she",
                "Guests,,/First Name,Last Name,Pronouns/Tom,Baker,he/Zoë,Roy,she/Total,,",
                "Name;Vorname;Geschlecht/Baker;Tom;m/Roy;Zoë;w",
                "Name,Pronouns/Tom Baker,\"he, they\"/Zoë Roy,her",
                "Guest list/Tom Baker, he/Zoë Roy, she"
            })
    void aGuestListIsReadAsASpreadsheetSavesIt(String lines) throws IOException {
        assertThat(CastFile.read(file(lines.replace("/", "\r\n"), "UTF-8")))
                .containsExactly(new Guest("Tom Baker", Pronoun.HE), new Guest("Zoë Roy", Pronoun.SHE));
    }

    @Test
    void aLinkedSettingsFileIsWrittenThroughEvenBeforeItExists() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("settings.json"), Path.of("dotfiles/game.json"));
        Settings.change(link, List.of("auto"), "mouse", false);
        Settings.change(link, List.of("auto"), "ascii", true);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("dotfiles").toFile().list()).containsExactly("game.json");
        assertThat(Settings.read(folder.resolve("dotfiles/game.json"), List.of("auto")))
                .isEqualTo(new Settings("auto", true, false, true, false, 16, Map.of()));
    }

    @Test
    void aRelativeXdgFolderIsIgnored() {
        assertThat(Home.find(Map.of("HOME", "/ann", "XDG_DATA_HOME", "data", "XDG_CONFIG_HOME", "/etc"), "Linux"))
                .isEqualTo(new Home(Path.of("/ann/.local/share/rogue-detective"), Path.of("/etc/rogue-detective")));
    }
}
