package roguedetective.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roguedetective.casefile.Rank;
import roguedetective.grid.Lists;
import roguedetective.play.action.Force;
import roguedetective.play.action.Wait;
import roguedetective.play.errand.Errand;
import roguedetective.play.known.View;
import roguedetective.play.values.GameTime;
import roguedetective.play.values.Profile;
import roguedetective.play.world.World;
import roguedetective.support.Cases;
import roguedetective.village.Place;

class CautionTest {
    private final Investigation game = Cases.open(Cases.of(1, Rank.CONSTABLE));
    private final View view = game.view();
    private final World world = game.world();

    @ParameterizedTest
    @CsvSource({"8,60,false", "8,61,true", "20,660,true", "23,480,false", "35,59,false", "35,60,true"})
    void aWaitIsAskedAboutIfItLosesOverAnHourOfTheDayOrTheCase(int hour, int minutes, boolean asked) {
        while (world.clock.tick() < hour * GameTime.HOUR) {
            world.clock.advance();
        }
        assertThat(Wait.minutes(minutes).caution(view).isPresent()).isEqualTo(asked);
    }

    @Test
    void soIsWhatCostsStanding() {
        Place home = Lists.first(
                        view.village().places(),
                        place -> place.building() != null
                                && game.world().locks.isLocked(place.building().door()))
                .orElseThrow();
        assertThat(new Force().caution(view)).isEmpty();
        world.detective.moveTo(home.front());
        assertThat(new Force().caution(view)).isPresent();
        assertThat(new Errand.Comb(home.id()).caution(view)).isEmpty();
        world.standing.lose(Profile.FULL_STANDING - 1);
        assertThat(new Errand.Comb(home.id()).caution(view)).isPresent();
    }
}
