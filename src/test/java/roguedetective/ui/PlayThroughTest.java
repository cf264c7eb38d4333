package roguedetective.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roguedetective.casefile.Charge;
import roguedetective.casefile.Contradiction;
import roguedetective.casefile.Rank;
import roguedetective.classic.truth.Mystery;
import roguedetective.evidence.Entry;
import roguedetective.grid.Direction;
import roguedetective.grid.Lists;
import roguedetective.grid.Paths;
import roguedetective.grid.Point;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.store.Settings;
import roguedetective.support.Cases;
import roguedetective.support.Player;
import roguedetective.terminal.key.Key;
import roguedetective.village.PersonId;

/** Whole cases by keys alone, decided from what the detective knows. */
class PlayThroughTest {
    @TempDir
    Path home;

    private Player open(int seed) throws IOException {
        Player player = Player.at(home, 80, 24);
        return player.begin(player.store.open("" + seed, Rank.CONSTABLE));
    }

    private static void backToTheMap(Player player) throws IOException {
        while (!player.text().contains("Inquest:")) {
            player.type("\u001b");
        }
    }

    private static Charge investigate(Player player) throws IOException {
        View view = player.view();
        while (!view.legwork().leads().isEmpty()) {
            backToTheMap(player.type("g\n"));
        }
        Contradiction lie = view.handbook().contradictions(view.casebook()).get(0);
        player.type("g" + view.village().person(lie.speaker()).first() + "\ns"
                + lie.evidence().number() + "\n");
        assertThat(view.casebook().entries()).anyMatch(Entry::heldBack);
        backToTheMap(player);
        return view.handbook().proof(view.casebook()).orElseThrow();
    }

    private static void accuse(Player player, Charge charge, PersonId who) throws IOException {
        player.type("A\n" + player.view().village().person(who).first() + "\n\n"
                + charge.answers().get(0) + "\n\n" + charge.answers().get(1) + "\n\n");
        for (int number : charge.cited()) {
            player.type(number + "\n");
        }
        player.type("q\nj\n");
        if (player.view().isChase()) {
            player.type("\t");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void aConstablesCaseIsWonInUnder250Keys(int seed) throws IOException {
        try (Player player = open(seed)) {
            Charge charge = investigate(player);
            accuse(player, charge, charge.who());
            assertThat(player.text()).contains("Verdict: convicted");
            assertThat(player.presses).isLessThan(250);
        }
    }

    @Test
    void theWrongPerson() throws IOException {
        try (Player player = open(1)) {
            Charge charge = investigate(player);
            accuse(player, charge, new PersonId((charge.who().index() + 1) % 6));
            assertThat(player.text()).contains("Verdict: wrong person");
        }
    }

    @Test
    void sleepingThroughTheInquest() throws IOException {
        try (Player player = open(1)) {
            while (!player.view().isOver()) {
                for (String wait : List.of("zsleep\n", "z13\n")) {
                    player.type(player.view().isOver() ? "" : wait);
                    player.type(player.text().contains("Are you sure?") ? "y" : "");
                }
            }
            assertThat(player.text()).contains("Verdict: unsolved");
        }
    }

    @Test
    void theTitleLeadsToTheGuidedCaseAndItsGuideToAConviction() throws IOException {
        try (Player player = Player.at(home, 80, 24)) {
            assertThat(player.type("f").text()).contains("You are the @");
            player.begin(player.store.openGuided());
            Charge charge = investigate(player);
            assertThat(player.text()).contains("You know enough");
            accuse(player, charge, charge.who());
            assertThat(player.text()).contains("Verdict: convicted");
        }
    }

    @Test
    void inATinyWindowThePlayerCanStandInTheLastCellAndNothingScrolls() throws IOException {
        Mystery mystery = Cases.where(
                Rank.CONSTABLE,
                each -> each.village()
                                        .terrain()
                                        .paths()
                                        .to(corner(each))
                                        .steps(each.marks().body())
                                != Paths.UNREACHABLE
                        && each.village().terrain().at(corner(each)).isPassable()
                        && each.village().terrain().at(corner(each).plus(-1, 0)).isPassable());
        try (Player player = Player.at(home, 30, 10)) {
            player.begin(player.store.open(mystery.seed(), Rank.CONSTABLE));
            Cases.run(player.open.game(), new Errand.Reach(corner(mystery).plus(-1, 0)));
            List<String> before = player.press(Key.REDRAW).text().lines().toList();
            List<String> after = player.type("llj").text().lines().toList();
            assertThat(player.view().at()).isEqualTo(corner(mystery));
            assertThat(player.screen.cursor()).isEqualTo(new Point(29, 9));
            assertThat(after.get(9)).hasSize(30).endsWith("@");
            assertThat(after.subList(0, 9)).isEqualTo(before.subList(0, 9)).anyMatch(row -> !row.isBlank());
        }
    }

    private static Point corner(Mystery mystery) {
        return new Point(
                mystery.village().terrain().width() - 1,
                mystery.village().cellars().drop() - 2);
    }

    @Test
    void theCameraHoldsStillForAStepAndAClickWalksThere() throws IOException {
        try (Player player = open(1)) {
            Point cursor = player.screen.cursor();
            Point at = player.view().at();
            Direction free = Lists.first(
                            Direction.ALL,
                            way -> player.view()
                                    .village()
                                    .terrain()
                                    .at(at.plus(way))
                                    .isPaved())
                    .orElseThrow();
            player.press(new Key("Click", "", cursor.plus(free)));
            assertThat(player.view().at()).isEqualTo(at.plus(free));
            assertThat(player.screen.cursor()).isEqualTo(cursor.plus(free));
            assertThat(player.screen.isCursorOnThePlayer()).isTrue();
        }
    }

    @Test
    void reboundKeysWorkAndHelpAndTheStatusLineSaySo() throws IOException {
        Settings settings = new Settings("auto", false, true, true, false, 16, Map.of("casebook", List.of("f2")));
        try (Player player = new Player(Cases.store(home), settings, 80, 40, true)) {
            assertThat(player.begin(player.store.open("1", Rank.CONSTABLE))
                            .type("c")
                            .text())
                    .contains("F2 casebook")
                    .doesNotContain("1 People");
            assertThat(player.press(Key.of("F2")).text()).contains("1 People");
            assertThat(player.type("q?").text()).containsPattern("F2 +casebook");
        }
    }

    @Test
    void aNoteIsEditedLikeAnyLineAndStaysText() throws IOException {
        try (Player player = open(1)) {
            player.type("cnoo calm")
                    .press(Key.of("Home"))
                    .type("T")
                    .press(Key.of("Ctrl+E"))
                    .press(new Key("Paste", " \u001b[2J王", new Point(0, 0)))
                    .type("\nm");
            assertThat(player.text()).contains("<suspect> Your note: Too calm ?[2J王");
        }
    }
}
