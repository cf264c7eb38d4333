package roguedetective.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.CaseFile;
import roguedetective.casefile.truth.Stage;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;

/** Fieldwork in words, for a player who cannot see the map. */
class OutdoorsTest {
    @TempDir
    Path folder;

    private int homes;

    private Path fresh() {
        return folder.resolve("home" + homes++);
    }

    private static String play(Path home, String lines, String flags) {
        String out =
                Runs.piped(home, lines, ("--plain " + flags).split(" ", -1)).out();
        return out.substring(out.indexOf("\n> ") + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stand at the churchyard | think yourself back to last night",
                "stand where the victim was | You put yourself where Queenie was",
                "stand 1 | does not say where they were looking from",
                "pace police house to churchyard | minutes",
                "pace | Say: pace PLACE to PLACE",
                "pace churchyard to churchyard | two different places",
                "hide | hour",
                "bait | Say: bait PERSON with PLACE",
                "bait Dunn with the churchyard | has nothing to hide",
                "warn | Nobody is in danger",
                "explore | below ground",
                "shortcuts | saves",
                "habits | You do not know"
            })
    void eachCommandIsCarriedOutOrToldWhatItLacks(String line, String answer) {
        assertThat(play(fresh(), line + "\n", "--case 1 --rank sergeant")).contains(answer);
    }

    @Test
    void aTailThatIsResumedBeforeEveryLineGoesJustAsOnePlayedStraightThrough() {
        int watched = 0;
        for (int name = 1; name <= 3; name++) {
            CaseFile file = Cases.named(name, Rank.SERGEANT);
            Stage.Outing outing = Lists.first(file.judge().stage().orElseThrow().outings(), Stage.Outing::unprompted)
                    .orElseThrow();
            String who = file.brief().village().person(outing.who()).first();
            String script = "talk to " + who + "\nfollow " + who + "\nhide\nlook\n";
            String flags = "--case " + name + " --rank sergeant";
            String straight = play(fresh(), script, flags).replace("The case is saved.\n", "");
            Path home = fresh();
            assertThat(String.join(
                            "",
                            script.lines()
                                    .map(line -> play(home, line + "\n", flags).replace("The case is saved.\n", ""))
                                    .toList()))
                    .isEqualTo(straight);
            watched += straight.replace("*", "").contains(outing.words()) ? 1 : 0;
        }
        assertThat(watched).isPositive();
    }

    @Test
    void aRelaxedCaseOutlastsTheInquestEvenWhenResumedWithoutTheFlag() {
        String days = "wait 12 hours\nyes\n".repeat(6);
        assertThat(play(fresh(), days, "--case 1 --no-danger")).contains("Verdict: ");
        Path home = fresh();
        play(home, "wait 5\n", "--case 1 --no-danger --relaxed");
        assertThat(play(home, days, "--case 1")).contains("Thu").doesNotContain("Verdict: ");
    }

    @Test
    void theBotsOwnLinesComeInAtPar() {
        String flags = "--case 3 --rank sergeant";
        String script =
                Runs.piped(fresh(), "", ("solve " + flags).split(" ", -1)).out();
        assertThat(play(fresh(), script, flags))
                .containsPattern("You took (.+) of the working day. Par, for following every cue, is \\1\\.");
    }
}
