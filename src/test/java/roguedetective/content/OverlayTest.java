package roguedetective.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.casefile.Rank;
import roguedetective.classic.generator.Generator;
import roguedetective.support.Cases;

class OverlayTest {
    @TempDir
    Path folder;

    private Assets overlay(String name, String json) throws IOException {
        Files.createDirectories(folder.resolve("voices"));
        Files.writeString(folder.resolve(name), json);
        return Overlay.read(folder);
    }

    @Test
    void aWritersKeysReplaceTheBuiltInOnesAndLeaveTheRest() throws IOException {
        Assets assets = overlay("names.json", "// mine\n{ \"Villages\": [\"Much Malice\",], /* that is all */ }");
        assertThat(assets.file("names").texts("villages")).containsExactly("Much Malice");
        assertThat(new Generator(assets, List.of())
                        .deal("1", Rank.CONSTABLE)
                        .village()
                        .name())
                .isEqualTo("Much Malice");
    }

    @Test
    void everyBuiltInFilePassesTheChecksThatAWritersMust() {
        assertThat(Overlay.read(Path.of("assets")).file("plots").items())
                .hasSameSizeAs(Cases.ASSETS.file("plots").items());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "voices/curt.json | {\"saw\": [\"I saw {people} {place.at} {wen}.\"]} | at saw[0]: nothing can fill {wen}",
                "voices/curt.json | {\"saw\": [\"I saw {people} {place.at}.\"]} | must use {when}",
                "voices/curt.json | {\"sawe\": [\"x\"]} | Did you mean saw?",
                "voices/curt.json | {\"greet\": [\"a \\u001b[2J\"]} | no control codes",
                "names.json | {\"men\": []} | at men: the list is empty",
                "names.json | {\"men\": [\"A\" \"B\"]} | line 1 column",
                "names.json | [[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]] | nested deeper than the limit of 16",
                "wepons.json | [] | Did you mean weapons?"
            })
    void aMistakeIsNamedByFileAndPlace(String file, String json, String complaint) {
        assertThatThrownBy(() -> overlay(file, json))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(file)
                .hasMessageContaining(complaint);
    }
}
