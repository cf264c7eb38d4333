package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.deduction.Rank;
import roguedetective.grid.Lists;
import roguedetective.support.Cases;
import roguedetective.village.Place;

class CautionTest {
    private final Investigation game = Cases.open(Cases.of(1, Rank.CONSTABLE));
    private final View view = game.view();
    private final Progress state = view.world().state;

    @ParameterizedTest
    @CsvSource({"8,60,false", "8,61,true", "20,660,true", "23,480,false", "35,59,false", "35,60,true"})
    void aWaitIsAskedAboutIfItLosesOverAnHourOfTheDayOrTheCase(int hour, int minutes, boolean asked) {
        state.tick = hour * Clock.HOUR;
        assertThat(Caution.before(Wait.minutes(minutes), view).isPresent()).isEqualTo(asked);
    }

    @Test
    void soIsWhatCostsStanding() {
        Place home = Lists.first(
                        view.village().places(),
                        place -> place.building() != null
                                && view.world().doors.isLocked(place.building().door()))
                .orElseThrow();
        assertThat(Caution.before(new Force(), view)).isEmpty();
        state.at = home.front();
        assertThat(Caution.before(new Force(), view)).isPresent();
        assertThat(Caution.before(new Errand.Comb(home.id()), view)).isEmpty();
        state.standing = 1;
        assertThat(Caution.before(new Errand.Comb(home.id()), view)).isPresent();
    }
}
