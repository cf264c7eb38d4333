package roguedetective.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import roguedetective.casefile.Rank;
import roguedetective.casefile.truth.Clue;
import roguedetective.classic.fact.Finding;
import roguedetective.support.Cases;

class EvidenceTest {
    @ParameterizedTest
    @EnumSource(Rank.class)
    void twoCluesAreOneEntryExactlyWhenTheReleaseGaveThemOneNote(Rank rank) {
        Cases.first(Cases.sample(100, 2000), rank).forEach(mystery -> {
            Map<FactId, Integer> byFact = new HashMap<>();
            Map<String, Integer> byNote = new HashMap<>();
            for (Clue clue : mystery.clues()) {
                byFact.putIfAbsent(clue.fact().id(), byFact.size());
                byNote.putIfAbsent(clue.note(), byNote.size());
                assertThat(byFact.get(clue.fact().id()))
                        .as("%s: %s", mystery.seed(), clue.note())
                        .isEqualTo(byNote.get(clue.note()));
            }
        });
    }

    @Test
    void anEntryGoesByItsFactAndNotByItsWords() {
        Casebook casebook = new Casebook();
        casebook.note(new Finding.TimeOfDeath(Span.at(4)), null, false, "About nine.", "");
        assertThat(casebook.note(new Finding.TimeOfDeath(Span.at(4)), null, false, "At 21:00.", "")
                        .number())
                .isEqualTo(1);
        assertThat(casebook.note(new Finding.TimeOfDeath(Span.at(5)), null, false, "About nine.", "")
                        .number())
                .isEqualTo(2);
    }

    @Test
    void quarterHoursFallIntoRuns() {
        Quarters out = new Span(0, 2).quarters().or(new Span(5, 9).quarters()).without(Quarters.of(7));
        assertThat(out.runs()).containsExactly(new Span(0, 2), new Span(5, 6), new Span(8, 9));
        assertThat(out.arrivals()).isEqualTo(Quarters.of(5).or(Quarters.of(8)));
        assertThat(out.and(Quarters.after(5)).and(Quarters.before(9)).count()).isEqualTo(2);
    }
}
