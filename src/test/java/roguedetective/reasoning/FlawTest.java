package roguedetective.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import roguedetective.evidence.Evening;
import roguedetective.evidence.Span;
import roguedetective.evidence.Thing;
import roguedetective.evidence.claim.Timing;
import roguedetective.evidence.claim.Whereabouts;
import roguedetective.reasoning.rule.CommonSense;
import roguedetective.village.PersonId;
import roguedetective.village.PlaceId;

class FlawTest {
    private static final PersonId ANN = new PersonId(0);
    private static final PersonId BOB = new PersonId(1);
    private static final PlaceId HOME = new PlaceId(0);
    private static final PlaceId POND = new PlaceId(1);
    private static final Thing GOAT = new Thing("goat");
    private static final Reasoner REASONER =
            CommonSense.about(List.of(ANN, BOB), new PersonId(2), new Evening(18, 20), List.of());

    /** Ann tells of these stays, and someone speaks of a goat that was at the pond from quarter 4 to quarter 6. */
    private static List<Flaw> flaws(PersonId speaker, Whereabouts.Leg... legs) {
        return Flaw.on(REASONER.reason(
                List.of(
                        new Cited<>(1, Optional.of(ANN), new Whereabouts.Story(List.of(legs))),
                        new Cited<>(2, Optional.of(speaker), new Whereabouts.Spotted(GOAT)),
                        new Cited<>(3, Optional.of(BOB), new Timing.Fleeting(GOAT, POND, new Span(4, 6)))),
                List.of()));
    }

    @Test
    void toSpeakOfWhatOneCouldNotHaveMetWithBreaksOnesStory() {
        assertThat(flaws(ANN, new Whereabouts.Leg(HOME, new Span(0, 6)), new Whereabouts.Leg(POND, new Span(7, 9))))
                .containsExactly(new Flaw(ANN, 1, Set.of(2, 3), new Span(4, 6).quarters(), Optional.of(POND)));
    }

    @Test
    void oneQuarterHourInTheRightPlaceAccountsForIt() {
        assertThat(flaws(ANN, new Whereabouts.Leg(POND, new Span(6, 9)))).isEmpty();
    }

    @Test
    void anothersSlipIsNoFlawInOnesOwnStory() {
        assertThat(flaws(BOB, new Whereabouts.Leg(HOME, new Span(0, 19)))).isEmpty();
    }
}
