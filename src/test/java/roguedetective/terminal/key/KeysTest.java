package roguedetective.terminal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.content.English;
import roguedetective.content.Printable;
import roguedetective.grid.Dice;
import roguedetective.grid.Point;

class KeysTest {
    private static List<String> decode(String bytes) {
        List<String> keys = new ArrayList<>();
        KeyDecoder decoder = new KeyDecoder(key -> keys.add(key.name()
                + key.text()
                + (key.at().equals(new Point(0, 0))
                        ? ""
                        : key.at().x() + "," + key.at().y())));
        for (byte octet : bytes.replace('`', '\u001b').getBytes(StandardCharsets.UTF_8)) {
            decoder.feed(octet & 0xFF);
        }
        return keys;
    }

    /** A backquote stands for Escape. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Up | `[A `OA `[1A",
                "Left | `[D `OD",
                "Home | `[H `OH `[1~ `[7~",
                "End | `[F `OF `[4~ `[8~",
                "PageUp | `[5~",
                "PageDown | `[6~",
                "Delete | `[3~",
                "Centre | `[E `OE `[G",
                "Shift+Up | `[1;2A `[a `O2A",
                "Shift+Home | `[1;2H `[7$",
                "Shift+Tab | `[Z",
                "Enter | `OM",
                "4 | `Ot 4",
                "8 | `Ox",
                ". | `On",
                "F1 | `OP `[11~ `[[A",
                "é | é",
                "Click4,9 | `[<0;5;10M `[<0;5;10M`[<0;5;10m",
                "WheelDown1,1 | `[<65;2;2M `[Ma\"\""
            })
    void everySpellingOfAKeyIsThatKey(String key, String spellings) {
        assertThat(English.split(spellings))
                .allSatisfy(bytes -> assertThat(decode(bytes)).containsExactly(key));
    }

    @Test
    void enterAndBackspaceHaveSeveralSpellings() {
        assertThat(List.of("\r", "\n", "\r\n", "\r\0"))
                .allSatisfy(bytes -> assertThat(decode(bytes)).containsExactly("Enter"));
        assertThat(decode("\b\u007f")).containsExactly("Backspace", "Backspace");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`[I",
                "`[O",
                "`[?1;2c",
                "`[24;80R",
                "`[1;5A",
                "`[99~",
                "`[?2004;1$y",
                "`]11;rgb:qq/AA\u0007",
                "`P>|xterm q`\\",
                "`q",
                "`[113;5u",
                "`[201~"
            })
    void reportsAndUnknownSequencesAreNeverCommands(String bytes) {
        assertThat(decode(bytes + "h")).containsExactly("h");
    }

    @Test
    void pastedTextIsOnePieceOfText() {
        assertThat(decode("`[200~q\rA`[Ayes`[201~h")).containsExactly("Pasteq A?[Ayes", "h");
    }

    @Test
    void aLoneEscapeIsAKeyAndTheLateTailOfAnArrowIsNotLetters() {
        Keyboard keyboard = new Keyboard();
        keyboard.post(new byte[] {27});
        assertThat(keyboard.read().name()).isEqualTo("Escape");
        KeyDecoder decoder = new KeyDecoder(keyboard::post);
        decoder.resumeAfterEscape('[');
        "[A".chars().forEach(decoder::feed);
        assertThat(keyboard.read().name()).isEqualTo("Up");
    }

    @Property(tries = 2000, seed = "1")
    void anyBytesGiveOnlyPrintableKeysAndLeaveTheDecoderWorking(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<Key> keys = new ArrayList<>();
        KeyDecoder decoder = new KeyDecoder(keys::add);
        String likely = "\u001b\u001b\u001b[[[O0122;;<~$MmAa";
        for (int i = 0; i < 200; i++) {
            decoder.feed(dice.percent(70) ? likely.charAt(dice.below(likely.length())) : dice.below(256));
        }
        decoder.timeOut();
        decoder.feed('h');
        assertThat(keys)
                .allMatch(key -> Printable.of(key.name() + key.text()).equals(key.name() + key.text()))
                .last()
                .isEqualTo(Key.of("h"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"`P", "`X", "`]", "`^", "`_"})
    void altWithAKeyThatBeginsAReportSwallowsNothing(String alt) {
        assertThat(decode(alt + "hq")).containsExactly("h", "q");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001bP1", "\u001b[", "\u001bO", "\u001b[1;", "\u001b[M", "\u001b[200~half a paste"})
    void ctrlCGetsThroughWhateverIsUnfinished(String unfinished) {
        Keyboard keyboard = new Keyboard();
        keyboard.post(unfinished.getBytes(StandardCharsets.UTF_8));
        keyboard.post(new byte[] {3});
        keyboard.post(Key.CLOSE);
        assertThat(keyboard.read().name()).isEqualTo("Ctrl+C");
    }

    @ParameterizedTest
    @CsvSource({"G,g", "H,H", "р,h", "Р,H", "П,g", "і,s", "ю,.", "Ю,>", "η,h", "ע,g", "ж,ж", "é,é", "F1,F1"})
    void aKeyIsReadByItsPlaceUnlessItMeansSomethingAsTyped(String typed, String meant) {
        assertThat(Layouts.meant(Key.of(typed), key -> key.is("H")).name()).isEqualTo(meant);
    }
}
