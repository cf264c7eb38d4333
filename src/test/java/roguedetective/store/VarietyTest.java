package roguedetective.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Dealer;
import roguedetective.casefile.truth.Variety;
import roguedetective.grid.Lists;
import roguedetective.play.action.GiveUp;
import roguedetective.play.career.Career;
import roguedetective.support.Cases;

class VarietyTest {
    private static final Dealer DEALER = Cases.DEALERS.forNames();

    @Test
    void aNameTellsItsTrickWithoutBeingDealt() {
        for (int name = 1; name <= 12; name++) {
            Map<String, Object> revealed =
                    Cases.named(name, Rank.SERGEANT).original().revealed();
            assertThat(((Map<?, ?>) revealed.get("truth")).get("plot"))
                    .isEqualTo(DEALER.traits("" + name).get(0));
        }
    }

    @Test
    void aNewCaseHasNothingInCommonWithTheLastFewFinishedOrNot(@TempDir Path home) {
        CaseStore store = Cases.store(home);
        List<String> played = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            String name = store.freshName();
            // The last trait is the kind of village, of which there are too few to go round.
            played.forEach(earlier -> assertThat(DEALER.traits(name).subList(0, played.size() < 3 ? 4 : 3))
                    .doesNotContainAnyElementsOf(DEALER.traits(earlier)));
            played.add(name);
            OpenCase open = store.openNamed(name, Rank.CONSTABLE);
            if (round != 3) {
                open.game().perform(new GiveUp());
            }
            store.close();
        }
    }

    @Test
    void aCareerHasNoTrickTwiceAndIsResumedAsItWasBegun(@TempDir Path home) {
        for (int name = 1; name <= 200; name++) {
            assertThat(Lists.map(
                            new Variety(DEALER).series("" + name, 5),
                            each -> DEALER.traits(each).get(0)))
                    .hasSize(5)
                    .doesNotHaveDuplicates();
        }
        Career begun = Cases.store(home).careers().resumeOrBegin("bob");
        CaseStore later = Cases.store(home);
        Career resumed = later.careers().resumeOrBeginClassic("other");
        assertThat(resumed.names()).isEqualTo(begun.names()).hasSize(5);
        assertThat(later.open(resumed).game().view().theory()).isPresent();
        later.close();
    }

    @Test
    void aClassicCareerInHandStaysClassic(@TempDir Path home) {
        Cases.store(home).careers().resumeOrBeginClassic("44");
        CaseStore later = Cases.store(home);
        assertThat(later.open(later.careers().resumeOrBegin("bob"))
                        .game()
                        .view()
                        .theory())
                .isEmpty();
        later.close();
    }
}
