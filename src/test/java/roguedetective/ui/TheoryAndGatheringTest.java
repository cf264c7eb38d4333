package roguedetective.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.bot.Bot;
import roguedetective.casefile.Argument;
import roguedetective.casefile.Gathering;
import roguedetective.casefile.Rank;
import roguedetective.grid.Lists;
import roguedetective.play.known.View;
import roguedetective.play.values.Proceedings;
import roguedetective.store.OpenCase;
import roguedetective.support.Player;
import roguedetective.terminal.key.Key;

/** The turn and the accusation by keys. The bot does the legwork between them. */
class TheoryAndGatheringTest {
    @TempDir
    Path home;

    private static Argument argument(View view) {
        return view.handbook().argument().orElseThrow();
    }

    private static boolean canWin(View view) {
        return argument(view)
                .culprit(view.casebook())
                .filter(who -> argument(view).gathering(who, view.casebook()).isWinnable())
                .isPresent();
    }

    private static String ticks(List<Integer> entries) {
        return String.join("", Lists.map(entries, number -> number + "\n")) + "a";
    }

    private static void bringDownTheTheory(Player player) throws IOException {
        View view = player.view();
        for (Bot bot = new Bot(player.open.game()); !canWin(view); ) {
            Optional<Argument.Challenge> open = argument(view).openChallenge(view.casebook());
            if (open.isEmpty() || !view.senses().foesInSight().isEmpty()) {
                bot.step();
                continue;
            }
            player.begin(player.open)
                    .type("\u001b\u001bT" + open.get().assumption() + "\n"
                            + ticks(open.get().cited()));
            assertThat(view.casebook().fallen())
                    .as(player.text())
                    .contains(open.get().assumption());
            assertThat(player.text()).containsAnyOf("Challenge: upheld", "Space for more");
            assertThat(player.type("q").text()).contains("Fallen.");
        }
        player.begin(player.open);
    }

    private static void gather(Player player) throws IOException {
        View view = player.view();
        player.type("\u001b\u001bA"
                + "j"
                        .repeat(argument(view)
                                .culprit(view.casebook())
                                .orElseThrow()
                                .index()) + "\ny");
    }

    private static void answer(Player player) throws IOException {
        View view = player.view();
        Gathering gathering = view.gathering().orElseThrow();
        Proceedings now = view.proceedings().orElseThrow();
        player.type(now.gap(gathering)
                .map(gap -> "j".repeat(gap.borne().orElseThrow()) + "\n")
                .orElseGet(() -> "\n"
                        + ticks(now.objection(gathering).orElseThrow().answer().orElseThrow())));
    }

    @ParameterizedTest
    @EnumSource(Rank.class)
    void theTheoryIsBroughtDownAndTheKillerConfesses(Rank rank) throws IOException {
        try (Player player = Player.at(home, 80, 24)) {
            bringDownTheTheory(player.begin(player.store.openNamed("3", rank)));
            gather(player);
            for (int answers = 0; !player.view().isOver(); answers++) {
                assertThat(answers).as(player.text()).isLessThan(8);
                answer(player);
            }
            assertThat(player.press(Key.of("End")).text()).contains("Verdict: convicted");
            assertThat(player.open.game().ending().orElseThrow().outcome().confessed())
                    .isTrue();
        }
    }

    @Test
    void aGatheringThatIsLeftGoesOnWhereItWas() throws IOException {
        String before;
        try (Player player = Player.at(home, 80, 24)) {
            bringDownTheTheory(player.begin(player.store.openNamed("3", Rank.SERGEANT)));
            gather(player);
            answer(player);
            before = player.text();
        }
        try (Player player = Player.at(home, 80, 24)) {
            assertThat(player.begin(player.store.openNamed("3", Rank.SERGEANT)).text())
                    .contains("The gathering")
                    .isEqualTo(before);
        }
    }

    @Test
    void aFinishedCaseCanBeReadReplayedAndPlayedAgainFromTheRecord() throws IOException {
        String opening;
        try (Player player = Player.at(home, 120, 36)) {
            OpenCase open = player.store.openNamed("3", Rank.CONSTABLE);
            new Bot(open.game()).play();
            opening = open.game().view().brief().opening().get(0).substring(0, 30);
        }
        try (Player player = Player.at(home, 120, 36)) {
            assertThat(player.type("r").text()).contains("constable, case 3: convicted");
            assertThat(player.type("\n\n\t").text()).contains("Following", "the killer");
            assertThat(player.type("\t").text()).contains("What happened");
            assertThat(player.type("\u001b\nj\n").text()).contains("THE GATHERING");
            assertThat(player.type("\u001b\njj\n").text()).contains(opening, "a repeat");
            assertThat(player.store.records().all()).hasSize(1);
        }
    }

    @Test
    void newCaseOnTheTitleDealsOneWithATheory() throws IOException {
        try (Player player = Player.at(home, 80, 24)) {
            assertThat(player.type("n\n\u001b\u001bT").text())
                    .contains("Constable Dunn's theory", "one of these is false");
        }
    }
}
