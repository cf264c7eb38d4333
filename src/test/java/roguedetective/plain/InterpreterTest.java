package roguedetective.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.casefile.Rank;
import roguedetective.classic.fact.Noted;
import roguedetective.classic.fact.Testimony;
import roguedetective.content.English;
import roguedetective.evidence.Evening;
import roguedetective.grid.Dice;
import roguedetective.plain.typed.Times;
import roguedetective.plain.typed.Words;
import roguedetective.play.Investigation;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.support.Cases;
import roguedetective.village.Person;

class InterpreterTest {
    private final Investigation game = Cases.open(Cases.of(1, Rank.SERGEANT));
    private final View view = game.view();
    private final Person first = view.village().suspects().get(0);
    private final List<String> said = new ArrayList<>();
    private final Interpreter interpreter = new Interpreter(game, said::add, false, () -> true);

    private String type(String line) {
        said.clear();
        interpreter.obey(line.replace("NAME", first.first()).replace("TRADE", first.trade()));
        return String.join("\n", said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ask NAME about evening",
                "Please ASK Mr. NAME about his alibi.",
                "ask NAME evening",
                "ask the TRADE about last night",
                "talk to NAME",
                "question NAME"
            })
    void caseShortFormsAndFillerAreForgiven(String line) {
        type(line);
        assertThat(Noted.facts(view.casebook(), Testimony.Story.class))
                .extracting(Testimony.Story::witness)
                .contains(first.id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slep | Did you mean sleep?",
                "j | command \"j\". Try:",
                "go atlantis | You could say:",
                "ask NAME about kippers | A topic is",
                "ask NAME about 19:00 | runs from 20:00",
                "show 99 to NAME | no entry 99",
                "accuse NAME | Which weapon?",
                "accuse | OPPORTUNITY",
                "accuse NAME with unknown weapon for unknown motive | citing nothing",
                "wait 99999 | at most 48 hours",
                "search tunnel | no way down",
                "note NAME | a colon"
            })
    void anUnclearLineIsAnsweredAndCostsNoTime(String line, String answer) {
        assertThat(type(line)).contains(answer);
        assertThat(view.time()).isEqualTo(GameTime.START);
        assertThat(view.isOver()).isFalse();
    }

    @Test
    void anAmbiguousNameIsAskedAbout() {
        Lexicon<Integer> lexicon = new Lexicon<Integer>("place", new Mentions(view), said::add)
                .add(1, "Mill Lane", "")
                .add(2, "the mill", "")
                .add(3, "Frog Lane", "");
        assertThat(lexicon.require(Words.of("to the MILL"))).isEqualTo(2);
        assertThatThrownBy(() -> lexicon.require(Words.of("lane")))
                .hasMessage("Which do you mean: Mill Lane or Frog Lane?");
    }

    @Test
    void marksAndNotesAreKeptAsTyped() {
        type("mark NAME as doubted");
        type("note NAME: Out at 22:15? Ask Again!");
        assertThat(type("people")).contains("<doubted> Your note: Out at 22:15? Ask Again!");
    }

    @Test
    void anyLineAtAllGetsAnAnswerAndNoCrash() {
        List<String> verbs = English.split(
                "go walk question ask show search follow lead again wait bully take use drop fight force open down up explore hint accuse mark note look people who casebook things times timeline kit help give x i n s g where what when why how is tell hello leave yes no accuse serch NAME, 1");
        List<String> words = English.split(
                "NAME TRADE about to with for citing 1 2 40 0 -1 99999999999 21:45 9.15 25:99 until the body tunnel prints evening victim whistle north lane church unknown could suspect him her it there . then and half past ten noon pm hours : , \" ' é 王 \u001b[2J \0 %s {who} \\ ( [ * \uD800");
        Dice dice = new Dice(1);
        for (int games = 0; games < Cases.sample(10, 200); games++) {
            Investigation fuzzed = Cases.open(Cases.of(1, Rank.SERGEANT));
            List<String> answers = new ArrayList<>();
            Interpreter parser = new Interpreter(fuzzed, answers::add, games % 2 == 0, () -> true);
            for (int i = 0; i < 1000 && !fuzzed.view().isOver(); i++) {
                String line = dice.pick(verbs) + " "
                        + String.join(" ", dice.some(words, dice.below(6)))
                                .replace("NAME", first.first())
                                .replace("TRADE", first.trade());
                answers.clear();
                parser.obey(line);
                assertThat(!answers.isEmpty() || fuzzed.view().isOver())
                        .as(line)
                        .isTrue();
            }
        }
    }

    @Test
    void aTimeIsReadAgainstTheCasesOwnEveningEvenPastMidnight() {
        Evening late = new Evening(22, 12);
        assertThat(Stream.of("10pm", "23:15", "half past twelve")
                        .map(time -> Times.quarter(Times.said(Words.of(time)).orElseThrow(), late)))
                .containsExactly(0, 5, 10);
        assertThatThrownBy(() -> Times.quarter(Times.said(Words.of("21:00")).orElseThrow(), late))
                .hasMessageContaining("from 22:00 to 00:45");
    }
}
