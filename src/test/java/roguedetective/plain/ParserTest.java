package roguedetective.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.casefile.Rank;
import roguedetective.grid.Point;
import roguedetective.play.Investigation;
import roguedetective.play.ending.Ending;
import roguedetective.play.known.View;
import roguedetective.support.Cases;

/** In Nettlesham, where Ada and Joseph Jessop are at the Maypole with Isaac, and a clothes line is missing. */
class ParserTest {
    private static final String SO_FAR = "examine body/question doctor/search Holly Lodge/question Enoch/question Ada";

    private Investigation game;
    private Interpreter interpreter;
    private final List<String> said = new ArrayList<>();

    @BeforeEach
    void beginAScript() {
        begin(false);
    }

    private void begin(boolean atTerminal) {
        game = Cases.open(Cases.of(1, Rank.CONSTABLE));
        interpreter = new Interpreter(game, said::add, atTerminal, () -> true);
        type(SO_FAR);
    }

    private String type(String lines) {
        said.clear();
        Stream.of(lines.split("/", -1)).forEach(interpreter::obey);
        return String.join("\n", said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ask Jessop about evening/Joseph | ask Joseph about evening
            ask Jessop about evening/the second one | ask Joseph about evening
            ask Mr Jessop about evening | ask Joseph about evening
            ask Isaac about Jessop. wait 5/ada | ask Isaac about Ada/wait 5
            ask Jessop about evening/wait 5 | wait 5
            go/pub | go Maypole
            ask Jessop about evening/the wife/no, Ada | ask Ada about evening
            ask Ada about her husband | ask Ada about Joseph
            ask Ada where Vernon is | ask Ada about Vernon
            ask Isaac about the invention | ask Isaac about Ada
            question Isaac and Joseph | question Isaac/question Joseph
            go police house/take all | go police house/take truncheon/take lantern/take magnifier
            go garage/search the house | go garage/search garage
            go church/go garage/go back | go church/go garage/go church
            go to sleep | sleep
            wait 5/ask Ada about kippers/g | wait 5
            n, e | north/east
            question Joseph/ask him about Isaac | question Joseph/ask Joseph about Isaac
            ask Joseph about Isaac/ask Ada about him | ask Joseph about Isaac/ask Ada about Isaac
            x Vernon/talk to him | question Vernon
            x clothes line/ask her about it | ask Ada about clothes line
            show the clothes line to Ada | ask Ada about clothes line
            show Ada the line | ask Ada about clothes line
            who had the clothes line | who could get at the clothes line
            ask Ada about 3 | show 3 to Ada
            entry 3/show it to Isaac | show 3 to Isaac
            Isaac, where were you at half past nine? | ask Isaac about 21:30
            ask Isaac about 9pm | ask Isaac about 21:00
            ask Isaac what he knows about Vernon | ask Isaac about Vernon
            qeustion pheobe | question Phoebe
            interrogate the landlord | question Isaac
            go church. wait 5 | go church/wait 5
            go to Vernon's house, then wait 5; z | go garage/wait 5/wait
            go to the church and search | go church/search
            go atlantis. wait 5 | look
            wait until noon | wait until 12:00
            wait until 2:30pm | wait until 14:30
            wait an hour and a half | wait 90
            wait two hours | wait 120
            wait 1.5 hours | wait 90
            wait three quarters of an hour | wait 45
            wait, where was Ada at 21:15 | look
            x garbage/x wall/search all | look
            g church | go church
            take looking glass | look
            intimdate Ada/no | look
            intimdate Ada/yes | bully Ada
            follow up | next
            give 3 to Isaac | show 3 to Isaac
            wait 5/g | wait 5/wait 5
            wait 5/again | wait 5
            n 2 | walk north 2
            s | search
            n/s | north/south
            acuse Isaac with unknown weapon for unknown motive citing 1/no | look
            accuse Isaac/the clothes line/unknown motive/1 2 | accuse Isaac with clothes line for unknown motive citing 1 2
            """)
    void aLineDoesWhatItsFormalTwinDoes(String natural, String formal) {
        int before = game.view().log().size();
        type(formal);
        List<Object> expected = outcome();
        assertThat(formal.equals("look")
                        || game.view().isOver()
                        || game.view().log().size() > before
                        || said.get(0).matches("(Mon|Tue) .*"))
                .as("%s", said)
                .isTrue();
        begin(false);
        String answer = type(natural);
        assertThat(outcome()).as(answer).isEqualTo(expected);
    }

    private List<Object> outcome() {
        View view = game.view();
        return List.of(
                view.time(), view.at(), List.copyOf(view.log()), game.ending().map(Ending::outcome));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x Ada | Ada Jessop, 20, barmaid
            look at the doctor | who does not lie
            examine clothes line | is missing from Holly Lodge
            x whistle | Brings the constable
            x candlestick | is no person, place or thing that you know of
            x Ada's boots | nailed boots
            x Ada and Joseph | Joseph Jessop, 21
            i | Whistle:
            where was Ada at 21:15 | 21:15. Ada says: at home
            where was she at quarter to ten? | 21:45. Ada says: at the garage
            where is Vernon | usually at the garage
            who was at Holly Lodge at 21:15 | Enoch's story
            when did the victim die | 22:15
            who is left-handed | Ada Jessop and Isaac Pell.
            who has a motive | (Motive:
            who is not tall | Enoch Cobbold, Joseph Jessop and Vernon Yelland.
            who was with Ada | Ada was with Phoebe
            check the timeline | Ho home
            who killed her | for you to prove
            show me the leads | 1. Hear the constable
            exits | ; north:
            save | Saved.
            """)
    void aQuestionIsAnsweredFromTheCasebookAtNoCost(String line, String answer) {
        List<Object> before = outcome();
        assertThat(type(line)).contains(answer);
        assertThat(outcome()).isEqualTo(before);
        assertThat(interpreter.hasQuit()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "give up",
                "sleep",
                "wait until 2",
                "wait 3 hours",
                "hint",
                "accuse Ada with unknown weapon for invention citing 1"
            })
    void atATerminalWhatIsCostlyOrFinalWaitsForAYes(String line) {
        begin(true);
        List<Object> before = outcome();
        assertThat(type(line + ". wait 5")).endsWith("(yes or no)");
        type("n/" + line + "//" + line + "/look/yes");
        assertThat(outcome()).isEqualTo(before);
        type(line + "/y");
        assertThat(outcome()).isNotEqualTo(before);
    }

    @Test
    void saveAndQuitStillQuits() {
        type("save and quit");
        assertThat(interpreter.hasQuit()).isTrue();
    }

    @Test
    void atATerminalTwoOClockIsTheNextOne() {
        begin(true);
        assertThat(type("wait until 2/yes")).contains("Mon 14:00. ");
    }

    @Test
    void aStopInANameOrANoteEndsNoCommand() {
        assertThat(Clauses.of(
                        "ask J. Mark Roe about 9.15. ask Mr. Will. note Ada: odd. look",
                        List.of("J. Mark Roe"),
                        words -> true))
                .containsExactly("ask J. Mark Roe about 9.15", "ask Mr. Will", "note Ada: odd. look");
    }

    @ParameterizedTest
    @ValueSource(strings = {"north", "south", "east", "west"})
    void walkingOffTheEdgeOfTheMapStopsAtIt(String way) {
        Point before = game.view().at();
        type(("walk " + way + " 40/").repeat(4));
        assertThat(game.view()
                        .village()
                        .terrain()
                        .contains(game.view().at().x(), game.view().at().y()))
                .as("from %s", before)
                .isTrue();
    }
}
